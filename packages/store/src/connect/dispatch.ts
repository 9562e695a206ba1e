import { assertFunction, assertStore, ensure } from '../internal/assert.ts'
import { isThenable, named } from '../internal/values.ts'
import type { Reducer, Store } from '../types.ts'
import type { Dispatch, Props } from './types.ts'

const send = (
  store: Store<unknown>,
  reducer: Reducer<unknown>,
  label: string,
  name?: string,
): void => {
  const subject = `${label}: a dispatched reducer`
  const refuseThunk = (isThunk: boolean): void =>
    ensure(
      !isThunk,
      subject,
      'synchronous. Move an async thunk to a service, and give it dispatch.store',
    )
  assertStore(store, `${label}: the target of dispatch`)
  assertFunction(reducer, subject)
  // A native async function is refused before it can start anything, a transpiled one by its result.
  refuseThunk(reducer.constructor.name === 'AsyncFunction')
  store.apply(
    named(name || reducer.name, (state) => {
      const next = reducer(state)
      const isThunk = isThenable(next) && next !== state
      // The thunk took the state for `dispatch` and is about to fail. One error is enough.
      if (isThunk) next.then(null, () => {})
      refuseThunk(isThunk)
      return next
    }),
  )()
}

export const createDispatch = (store: Store<unknown>, label: string): Dispatch<unknown> => {
  const dispatch = (reducer: Reducer<unknown>): void => send(store, reducer, label)
  dispatch.store = store
  return dispatch
}

/** Binds the functions of an object. Other values are left out, so that a whole module fits. */
export const bindCreators = (creators: Props, store: Store<unknown>, label: string): Props => {
  const bound: Props = {}
  for (const key in creators) {
    const creator = creators[key] as (...args: unknown[]) => Reducer<unknown>
    if (typeof creator === 'function') {
      bound[key] = (...args: unknown[]) => send(store, creator(...args), label, creator.name)
    }
  }
  return bound
}
