import type { IO, Reducer } from '../../core/types.ts'

/** How many updates are kept for a replay while writes fail. Each may hold on to a past state. */
const LIMIT = 1000

/** What the storage does not hold yet: a state, and the updates that led to it from the stored one. */
export interface Backlog<S> {
  /** Whether there is a state to save. */
  isPending: IO<boolean>
  /** Notes an update, to replay on a state that arrives before it is saved. */
  keep(reducer: Reducer<S>): void
  /** Notes the state to save. The store's own may be time travel, or half of a transaction. */
  change(state: S): void
  /** Replays the updates on a state from the storage. Those that throw are passed over. */
  rebase(loaded: S): { state: S; errors: unknown[] }
  /** Gives the pending state, for a write. */
  take: IO<S>
  /** The updates that the last write covers, or nothing if some of them were dropped. */
  taken: IO<Reducer<S>[] | undefined>
  /** Takes back updates that were saved on top of the wrong state. */
  restore(earlier: Reducer<S>[]): void
  /** Forgets what the last write covered, since the storage holds it. */
  confirm: IO<void>
  /** For a storage that fails or stalls: drops the updates if there are too many. The state stays. */
  limit: IO<void>
  clear: IO<void>
}

/** Starts with nothing to save under the key. */
export const createBacklog = <S>(key: string): Backlog<S> => {
  let unsaved: { state: S } | undefined
  let reducers: Reducer<S>[] = []
  let lastWrite: { unsaved: typeof unsaved; count: number } | undefined
  /** Whether updates were dropped, so that the rest cannot be replayed either. */
  let hasGap = false

  const clear = (): void => {
    unsaved = lastWrite = undefined
    reducers = []
    hasGap = false
  }

  const rebase: Backlog<S>['rebase'] = (loaded) => {
    const errors: unknown[] = []
    if (hasGap) {
      errors.push(
        Error(
          `"${key}" was changed elsewhere, and its new state replaces more than ${LIMIT} updates made here`,
        ),
      )
      clear()
    }
    let state = loaded
    for (const reducer of reducers) {
      try {
        state = reducer(state)
      } catch (error) {
        errors.push(error)
      }
    }
    if (Object.is(state, loaded)) clear()
    else unsaved = { state }
    lastWrite = undefined
    return { state, errors }
  }

  return {
    isPending: () => !!unsaved,
    keep: (reducer) => void reducers.push(reducer),
    change: (state) => void (unsaved = { state }),
    rebase,
    take: () => {
      lastWrite = { unsaved, count: reducers.length }
      return unsaved!.state
    },
    taken: () => (hasGap ? undefined : reducers.slice(0, lastWrite?.count ?? 0)),
    restore: (earlier) => void (reducers = earlier.concat(reducers)),
    confirm: () => {
      if (!lastWrite) return
      reducers.splice(0, lastWrite.count)
      // A gap may lie after the written state, unless that is the newest.
      if (unsaved === lastWrite.unsaved) {
        unsaved = undefined
        hasGap = false
      }
      lastWrite = undefined
    },
    limit: () => {
      hasGap ||= reducers.length > LIMIT
      if (!hasGap) return
      if (lastWrite) lastWrite.count = 0
      reducers = []
    },
    clear,
  }
}
