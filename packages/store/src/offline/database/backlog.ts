import type { IO } from '../../core/types.ts'
import { applyPatches } from '../../patch/apply.ts'
import type { Contents } from '../storage/layout.ts'
import { changesBetween } from '../storage/log.ts'
import type { Operation } from './types.ts'

/** How many updates are kept for a replay while writes fail. Each may hold on to a past state. */
const LIMIT = 1000

interface Update<S> {
  /** Counts up through all of a tab's updates. */
  number: number
  reducer: Operation<S>
  isOfState: boolean
  /** Whether a write has been begun with this as its last update. */
  endsWrite?: boolean
}

/** The updates of this tab that are not known to be stored. */
export interface Backlog<S> {
  size: IO<number>
  add(reducer: Operation<S>, isOfState: boolean): void
  /** Runs the updates whose numbers are above `upTo`. */
  replay(contents: Contents<S>, upTo: number): Contents<S>
  /** Notes that a write takes all updates so far, and gives the last one's number. */
  take: IO<number | undefined>
  /** Forgets the updates that are stored. */
  confirm(upTo: number): void
  /**
   * Gives the updates as writes, cut where earlier writes ended. If one of those was stored, then
   * so were whole writes of these, and readers can tell them for duplicates.
   */
  writes(stored: Contents<S>): [before: Contents<S>, after: Contents<S>, upTo: number][]
  /** If there are too many updates, makes one diff of them. No write may be under way. */
  shrink(before: Contents<S>, after: Contents<S>): void
  dropUpdatesOfState: IO<void>
}

export const createBacklog = <S>(): Backlog<S> => {
  let updates: Update<S>[] = []
  let count = 0

  const add: Backlog<S>['add'] = (reducer, isOfState) =>
    void updates.push({ number: ++count, reducer, isOfState })

  const take = (): number | undefined => {
    const last = updates[updates.length - 1]
    if (last) last.endsWrite = true
    return last?.number
  }

  return {
    size: () => updates.length,
    add,
    take,
    replay: (contents, upTo) =>
      updates.reduce((now, { number, reducer }) => (number > upTo ? reducer(now) : now), contents),
    confirm: (upTo) => void (updates = updates.filter(({ number }) => number > upTo)),
    writes: (stored) => {
      const writes: ReturnType<Backlog<S>['writes']> = []
      let after = stored
      take()
      for (const { number, reducer, endsWrite } of updates) {
        after = reducer(after, true)
        if (endsWrite) writes.push([writes[writes.length - 1]?.[1] ?? stored, after, number])
      }
      return writes
    },
    shrink: (before, after) => {
      if (updates.length <= LIMIT) return
      const reducer = applyPatches<Contents<S>>(changesBetween(before, after))
      updates = []
      add(reducer, false)
    },
    dropUpdatesOfState: () => void (updates = updates.filter(({ isOfState }) => !isOfState)),
  }
}
