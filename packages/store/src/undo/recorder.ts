import { create } from '../core/create.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { named } from '../core/origin.ts'
import { projection } from '../core/projection.ts'
import { MARK, type Marked } from '../protocol.ts'
import { currentTransaction } from '../core/phase.ts'
import { follow } from '../core/subscription.ts'
import type { IO, Reducer, Store } from '../core/types.ts'
import type { KeyOf } from './collections.ts'
import { deepEqual } from './deep-equal.ts'
import {
  close,
  extend,
  innermostStart,
  outcomeOf,
  tidy,
  truncate,
  type History,
  type Patch,
  type Step,
} from './history.ts'
import { takeBack } from './take-back.ts'
import { track } from './tracking.ts'
import type { Undoable } from './types.ts'

export interface Settings {
  limit: number
  groupWithin: number
  keyOf: KeyOf
}

/** Keeps a history of the edits that it is told of, and takes them back in the store. */
export interface Recorder<S> extends Omit<Undoable<S>, keyof Store<S>> {
  record: (patch: Patch<S>) => void
  /** To be run when a server has answered for an edit. */
  onSettled: (patch: Patch<S>) => void
}

export const createRecorder = <S>(
  store: Store<S>,
  { limit, groupWithin, keyOf }: Settings,
): Recorder<S> => {
  const history = create((): History<S> => ({ done: [], undone: [], draft: [], groups: [] }))()
  const change = (reducer: Reducer<History<S>>): void => history.apply(reducer)()

  /** The history to add an edit or a group to: with its draft closed, unless they join it. */
  const prepare = (past: History<S>, isSoon: boolean): History<S> => {
    const transaction = currentTransaction()
    const joins = isSoon || past.groups.length || (transaction && transaction === past.transaction)
    return { ...(joins ? past : close(past, limit)), transaction }
  }

  // This runs once any transaction is over. A draft that nothing can join lets go of redo at once.
  follow(history, () =>
    change((past) => {
      const isOpen = past.groups.length || (groupWithin && past.time !== undefined)
      if (past.draft.length && !isOpen) return close(past, limit)
      return past.transaction ? { ...past, transaction: undefined } : past
    }),
  )

  const onSettled = (patch: Patch<S>): void => change((past) => tidy(past, patch))

  const record = (patch: Patch<S>): void => {
    // A pending edit may yet change something, if the one before it is refused.
    if (!patch.isPending && deepEqual(patch.before, patch.after)) return
    const time = Date.now()
    change((past) => {
      const next = prepare(past, Math.abs(time - past.time!) < groupWithin)
      return { ...next, time, draft: extend(next.draft, patch, innermostStart(next)) }
    })
  }

  /** The update that takes a step back, and what it will change, unless that is nothing. */
  const reversal = (name: string, step: Step<S>): [IO<void>, Patch<S>] | undefined => {
    const reverse: Reducer<S> = (state) =>
      outcomeOf(step).reduceRight(
        (now, { before, after }) => takeBack(now, before, after, keyOf),
        state,
      )
    const before = store.read()
    const after = reverse(before)
    if (deepEqual(before, after)) return undefined
    const patch = { before, after }
    const hasPending = step.some(({ isPending }) => isPending)
    // Persistence and optimistic updates may run the reducer again, on another state.
    const reducer: Marked<S> = named(name, (state) =>
      Object.is(state, before) && !hasPending ? after : reverse(state),
    )
    reducer[MARK] = { isReversal: true }
    return [store.apply(track(reducer, patch, onSettled)), patch]
  }

  /** Takes back the last step of one stack that changes anything, and puts that change on the other. */
  const travel =
    (name: string, from: 'done' | 'undone', to: 'done' | 'undone'): IO<void> =>
    () =>
      holdingDelivery(() => {
        const past = close(history.read(), limit)
        const steps = [...past[from]]
        let found: ReturnType<typeof reversal>
        while (!found && steps.length) found = reversal(name, steps.pop()!)
        change(() => ({
          ...past,
          [from]: steps,
          [to]: found ? [...past[to], [found[1]]] : past[to],
        }))
        const state = store.read()
        try {
          found?.[0]()
        } catch (error) {
          // The store has refused the write, so the step is still to be taken back.
          if (Object.is(state, store.read())) change(() => past)
          throw error
        }
      })

  const group: Recorder<S>['group'] = () => {
    const id = {}
    change((past) => {
      const next = prepare(past, false)
      return { ...next, groups: [...next.groups, { id, start: next.draft.length }] }
    })
    const finish =
      (cancels: boolean): IO<void> =>
      () =>
        holdingDelivery(() => {
          const past = history.read()
          const own = past.groups.find((open) => open.id === id)
          if (!own) return
          const length = cancels ? own.start : past.draft.length
          const groups = past.groups.filter((open) => open !== own)
          change(() =>
            truncate(
              { ...past, groups, time: undefined, transaction: currentTransaction() },
              length,
            ),
          )
          reversal('cancel', past.draft.slice(length))?.[0]()
        })
    return { end: finish(false), cancel: finish(true) }
  }

  return {
    record,
    onSettled,
    group,
    undo: travel('undo', 'done', 'undone'),
    redo: travel('redo', 'undone', 'done'),
    clear: history.apply((past) => ({ ...truncate(past, 0), done: [], undone: [] })),
    canUndo: projection(history, ({ done, draft }) => limit > 0 && done.length + draft.length > 0),
    canRedo: projection(history, ({ undone, draft }) => undone.length > 0 && !draft.length),
  }
}
