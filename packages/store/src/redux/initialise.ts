import { holdingDelivery } from '../core/delivery.ts'
import { hasPlace, snapshotOf } from '../derived/place.ts'
import { internalsOf, isRoot } from '../core/internals.ts'
import { onRollback } from '../core/phase.ts'
import type { IO, Readable, Reducer, Store } from '../core/types.ts'

/** Gives the step that brings the root's creation state in line, once `reducer` has been applied. */
const prepare = (store: Readable<unknown>, reducer: Reducer<unknown>): IO<void> | undefined => {
  const internals = internalsOf(store)
  if (isRoot(internals)) {
    const { initial_: initial, state } = internals
    return () => {
      // What has changed the store since its creation, such as persistence, stays out of it.
      internals.initial_ = Object.is(initial, state) ? internals.state : reducer(initial)
      onRollback(() => (internals.initial_ = initial))
    }
  }
  const { whole, lens } = internals ?? {}
  // A foreign root has no creation state.
  if (!whole || !lens) return
  return prepare(whole, (state) => {
    const before = snapshotOf(store, { value: state })
    // The store may have been created as `'Loading'`, say, and have become an object since.
    if (!hasPlace(before)) return state
    const after = reducer(before.value)
    return Object.is(before.value, after) ? state : lens.set(after)(state)
  })
}

/** Applies a reducer as if it had been part of creating the store, so hydration shows its outcome. */
export const initialise = (store: Store<unknown>, reducer: Reducer<unknown>): void =>
  holdingDelivery(() => {
    const amend = prepare(store, reducer)
    store.apply(reducer)()
    amend?.()
  })
