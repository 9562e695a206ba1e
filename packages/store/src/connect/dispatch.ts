import { assertFunction, ensure } from '../core/assert.ts'
import { inDevelopment } from '../core/development.ts'
import { named } from '../core/origin.ts'
import { isFunction, isThenable } from '../values/kinds.ts'
import type { Reducer, Store } from '../core/types.ts'
import type { Dispatch, Props } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** In development, explains the slips that production refuses in a few words. */
const explained = (
  store: Store<unknown>,
  reducer: Reducer<unknown>,
  label: string,
): Reducer<unknown> => {
  ensure(
    store.apply,
    label + 'the store',
    'a Store with apply to be dispatched to, but it is a Readable',
  )
  if (!isFunction(reducer)) return reducer
  const thunk =
    'synchronous, but it is an async thunk. Move it to a service, and hand that dispatch.store'
  // A native async function is refused before it can start anything.
  ensure(reducer.constructor.name !== 'AsyncFunction', label + 'a dispatched reducer', thunk)
  return named(reducer.name, (state) => {
    const next = reducer(state)
    if (!isThenable(next) || next === state) return next
    // The thunk has taken the state for `dispatch` and is about to fail. One error is enough.
    next.then(null, () => {})
    return ensure(false, label + 'a dispatched reducer', thunk)
  })
}

const send = (
  store: Store<unknown>,
  reducer: Reducer<unknown>,
  label: string,
  name?: string,
): void => {
  const explain = inDevelopment(() => process.env.NODE_ENV !== 'production' && explained)
  if (explain) reducer = explain(store, reducer, label)
  assertFunction(reducer, label + 'reducer')
  store.apply(
    named(name || reducer.name, (state) => {
      const next = reducer(state)
      ensure(!isThenable(next) || next === state, label + 'reducer', 'sync: use a service')
      return next
    }),
  )()
}

export const createDispatch = (store: Store<unknown>, label: string): Dispatch<unknown> =>
  Object.assign((reducer: Reducer<unknown>) => send(store, reducer, label), { store })

/** Binds the functions of an object. Other values are left out, so that a whole module fits. */
export const bindCreators = (creators: Props, store: Store<unknown>, label: string): Props => {
  const bound: Props = {}
  for (const key in creators) {
    const creator = creators[key] as (...args: unknown[]) => Reducer<unknown>
    if (isFunction(creator)) {
      bound[key] = (...args: unknown[]) => send(store, creator(...args), label, creator.name)
    }
  }
  return bound
}
