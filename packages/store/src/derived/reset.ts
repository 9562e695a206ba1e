import { assertStore, ensure } from '../core/assert.ts'
import { named } from '../core/origin.ts'
import type { IO, Store } from '../core/types.ts'
import { hasKey, removeKey } from './containers.ts'
import { creationStateOf, partInternals } from './place.ts'

const putBack = (store: Store<unknown>, created: IO<unknown>): IO<void> => {
  const value = created()
  const internals = partInternals(store)
  if (value === undefined && 'key' in internals) {
    const { whole, key } = internals
    if (!hasKey(creationStateOf(whole)!(), key)) {
      return (whole as Store<unknown>).apply(named('reset', (state) => removeKey(state, key)))
    }
  }
  return store.apply(named('reset', () => value))
}

/**
 * Takes a store back to the state that it was created with. A part resets only itself, and one that
 * was absent at creation loses its key.
 *
 * @example
 * <button onClick={reset(at(store, 'form'))}>Start again</button>
 */
export const reset = <S>(store: Store<S>): IO<void> => {
  assertStore(store, 'store')
  const created = creationStateOf(store)
  ensure(created, 'store', 'made by create, or be a part of one, to have a creation state')
  return () => putBack(store as Store<unknown>, created!)()
}
