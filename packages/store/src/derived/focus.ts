import { assertFunction, assertStore } from '../core/assert.ts'
import { KEY } from '../protocol.ts'
import { standingFor } from '../core/origin.ts'
import type { Lens, Reducer, Store } from '../core/types.ts'
import { derive } from './derive.ts'
import { anyDepth } from './stack.ts'

/** A store of the part that a lens reaches. An unchanged part leaves the whole as it was. */
export const focus = <S, A>(store: Store<S>, lens: Lens<S, A>): Store<A> => {
  assertStore(store, 'store')
  assertFunction(lens?.get, 'get')
  assertFunction(lens.set, 'set')
  const part = derive(anyDepth, [store], (inputs) => lens.get(inputs[0] as S))
  Object.assign(part[KEY], { whole: store, lens })

  const apply: Store<A>['apply'] = (reducer: Reducer<A>) => {
    assertFunction(reducer, 'reducer')
    return store.apply(
      standingFor(reducer, (whole: S) => {
        // A lens may build a fresh value each time. The reducer gets the one that `read` gives.
        const before = Object.is(whole, store.read()) ? part.read() : lens.get(whole)
        const after = reducer(before)
        return Object.is(before, after) ? whole : lens.set(after)(whole)
      }),
    )
  }
  return { ...part, apply }
}
