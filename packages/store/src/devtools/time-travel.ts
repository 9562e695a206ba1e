import type { Store } from '../core/types.ts'

// Shared by every copy of the package, so that one copy's `persist` knows another's time travel.
const TRAVELLING: unique symbol = Symbol.for('carafe.time-travel.1')
const shared = globalThis as { [TRAVELLING]?: boolean }

/** A reducer keeps only its name on the way between a whole and its parts, so that is the mark. */
const NAME = '@@devtools/travel'

/** Puts a past state back. */
export const travel = <S>(store: Store<S>, state: S): void => {
  const outer = shared[TRAVELLING] ?? false
  shared[TRAVELLING] = true
  try {
    store.apply({ [NAME]: () => state }[NAME])()
  } finally {
    shared[TRAVELLING] = outer
  }
}

/** Tells an observer whether a commit is time travel, or a listener's immediate reaction to it. */
export const isTimeTravel = (reducer: { name: string }): boolean =>
  reducer.name === NAME || !!shared[TRAVELLING]
