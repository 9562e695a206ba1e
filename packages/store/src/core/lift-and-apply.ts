import { assertFunction, assertStore } from './assert.ts'
import { named } from './origin.ts'
import type { IO, Reducer, Store } from './types.ts'

/**
 * Binds a function that makes reducers to a store.
 *
 * @example
 * const add = liftAndApply((step: number) => (count: number) => count + step, counter)
 * add(2)()
 */
export const liftAndApply = <S, Args extends unknown[]>(
  makeReducer: (...args: Args) => Reducer<NoInfer<S>>,
  store: Store<S>,
): ((...args: Args) => IO<void>) => {
  assertFunction(makeReducer, 'makeReducer')
  assertStore(store, 'store')
  return (...args) => {
    const reducer = makeReducer(...args)
    assertFunction(reducer, 'The result of makeReducer')
    return store.apply(named(makeReducer.name || reducer.name, (state) => reducer(state)))
  }
}
