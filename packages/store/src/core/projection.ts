import { KEY, type Root } from '../protocol.ts'
import { internalsOf } from './internals.ts'
import { subscriber } from './subscription.ts'
import type { Readable, Store } from './types.ts'

/**
 * A read-only store of one fact about a store of our own, made by `create`. Unlike `select` it
 * remembers nothing, so `pick` must give a primitive or a member of the state.
 */
export const projection = <S, A>(store: Store<S>, pick: (state: S) => A): Readable<A> => {
  const read = (): A => pick(store.read())
  const projected = {
    [KEY]: { initial_: read() },
    read,
    subscribe: subscriber(internalsOf(store) as Root<S>, read),
  }
  return projected
}
