import { isTimeTravel } from '../devtools/time-travel.ts'
import { NOWHERE, partIn } from '../derived/place.ts'
import { internalsOf, runtime, type Derivation } from '../core/runtime.ts'
import { observe } from '../derived/observe.ts'
import { shallowEqual } from '../core/shallow-equal.ts'
import type { Commit, IO, Readable, Reducer, Store, Unsubscribe } from '../core/types.ts'

/**
 * Marks a state that came from a storage, which no link writes back or replays. A reducer keeps
 * only its name on the way between a whole and its parts, and between copies of the package.
 */
export const LOAD = '@@persist/load'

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
export interface Updates {
  /** Observers hear of a transaction's commits one by one, and only the last is a whole state. */
  isCaughtUp: IO<boolean>
  /** Whether the store has a place in its whole right now. */
  hasPlace: IO<boolean>
  cancel: Unsubscribe
}

/** The root, and then each part on the way to the store. */
const pathTo = (store: Readable<unknown>): Readable<unknown>[] => {
  const { whole } = internalsOf(store) as Derivation<unknown>
  return whole ? [...pathTo(whole), store] : [store]
}

/** Turns a commit of a whole into a commit of its part, which may be `NOWHERE` on either side. */
const narrow = (commit: Commit<unknown>, part: Readable<unknown>): Commit<unknown> => {
  const { lens } = internalsOf(part) as Derivation<unknown>
  const before = partIn(part, commit.before)
  const after = Object.is(commit.before, commit.after) ? before : partIn(part, commit.after)
  // A lens that picks keys builds a fresh object every time, so there, and only there, a shallowly
  // equal state counts as the same.
  const isSame =
    Object.is(before, after) ||
    (!Object.is(after, partIn(part, commit.after)) && shallowEqual(before, after))
  return {
    reducer: (value) => partIn(part, commit.reducer(lens!.set(value)(commit.before))),
    before,
    after: isSame ? before : after,
  }
}

const toUpdate = ({ reducer, before, after }: Commit<unknown>): Update<unknown> | undefined => {
  if (after === NOWHERE) return undefined
  if (before === NOWHERE) return { reducer: undefined, state: after, changed: after !== undefined }
  return {
    reducer: (state) => {
      const next = reducer(state)
      return next === NOWHERE ? state : next
    },
    state: after,
    changed: !Object.is(before, after),
  }
}

/**
 * Tells `onUpdate` of each update, and `onCaughtUp` when no commit is left to tell. It observes the
 * root, because a part's own commits do not tell a missing container from a missing key.
 */
export const followUpdates = <S>(
  store: Store<S>,
  onUpdate: (update: Update<S>) => void,
  onCaughtUp: IO<void>,
): Updates => {
  const [root, ...parts] = pathTo(store) as [Store<unknown>, ...Readable<unknown>[]]
  const heard = new WeakSet<Commit<unknown>>()

  // Equal states would prove nothing: a transaction may pass through the state that it ends on.
  const isCaughtUp = (): boolean => {
    const notices = runtime.notices!
    for (let index = notices.length; index--;) {
      const [observer, commit] = notices[index]!
      if (observer.hear === hear) return heard.has(commit)
    }
    return true
  }

  const hear = (commit: Commit<unknown>): void => {
    heard.add(commit)
    if (commit.reducer.name !== LOAD && !isTimeTravel(commit.reducer)) {
      const update = toUpdate(parts.reduce(narrow, commit))
      if (update) onUpdate(update as Update<S>)
    }
    if (Object.is(commit.after, root.read()) && isCaughtUp()) onCaughtUp()
  }

  return {
    isCaughtUp,
    hasPlace: () => parts.reduce((whole, part) => partIn(part, whole), root.read()) !== NOWHERE,
    cancel: observe(root, hear)(),
  }
}
