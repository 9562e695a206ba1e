import type { Observation } from '../core/commits.ts'
import { originOf } from '../core/origin.ts'
import { isTimeTravel } from '../core/time-travel.ts'
import type { IO, Reducer, Store } from '../core/types.ts'
import {
  followCommits,
  isChange,
  observablePath,
  type PartCommit,
} from '../derived/part-commits.ts'
import { hasPlace, holdingIn } from '../derived/place.ts'

/** A commit of the app's own, after which the store has a place in its whole. */
export interface Update<S> {
  /** Absent if the commit made that place, since there was then no state for it to work on. */
  reducer: Reducer<S> | undefined
  state: S
  changed: boolean
}

/** What an update comes to on another state. A reducer that throws is reported and passed over. */
export const replayOn = <S>(
  before: S,
  { reducer }: Update<S>,
  onError: (error: unknown) => void,
): Update<S> => {
  let state = before
  try {
    if (reducer) state = reducer(before)
  } catch (error) {
    onError(error)
  }
  return { reducer, state, changed: !Object.is(before, state) }
}

/** A running watch on a store's commits. */
export interface Updates extends Observation {
  /** Whether the store has a place in its whole right now. */
  hasPlace: IO<boolean>
}

const toUpdate = <S>(commit: PartCommit<S>): Update<S> | undefined => {
  const { before, after, replay } = commit
  if (!hasPlace(after)) return undefined
  const state = after.value
  if (!hasPlace(before)) return { reducer: undefined, state, changed: state !== undefined }
  const reducer = (other: S): S => {
    const next = replay(other)
    return hasPlace(next) ? next.value : other
  }
  return { reducer, state, changed: isChange(commit) }
}

/** Tells `onUpdate` of each update, and `onCaughtUp` when no commit is left to tell. */
export const followUpdates = <S>(
  store: Store<S>,
  onUpdate: (update: Update<S>) => void,
  onCaughtUp: IO<void>,
): Updates => {
  const path = observablePath(store)
  const { root } = path

  const { isCaughtUp, cancel } = followCommits<S>(path, (commit) => {
    const { cause } = commit
    // A state that came from a storage or a debugger is neither written back nor replayed.
    if (!originOf(cause.reducer) && !isTimeTravel(cause.reducer)) {
      const update = toUpdate(commit)
      if (update) onUpdate(update)
    }
    if (Object.is(cause.after, root.read()) && isCaughtUp()) onCaughtUp()
  })

  return { isCaughtUp, hasPlace: () => hasPlace(holdingIn(path, root.read())), cancel }
}
