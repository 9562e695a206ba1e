import type { Action, Observer, StoreEnhancer, StoreEnhancerStoreCreator } from 'redux'
import { create } from '../core/create.ts'
import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { inDevelopment } from '../core/development.ts'
import { updatesRefusedIn } from '../core/phase.ts'
import { cancelAll, follow } from '../core/subscription.ts'
import { named } from '../core/origin.ts'
import type { IO, Readable, Reducer, Store, Unsubscribe } from '../core/types.ts'
import { createGate } from './gate.ts'
import { initialise } from './initialise.ts'
import { initUninstrumented } from './instrumentation.ts'
import { watchReduxPersist } from './redux-persist.ts'

declare const process: { env: { NODE_ENV?: string } }

type ReduxReducer = (state: unknown, action: Action) => unknown
type Subscribe = (listener: IO<void>) => Unsubscribe

/** An action as a pure Carafe reducer, under the name that DevTools shows. Redux 4 allows any type. */
const toReducer = (reducer: ReduxReducer, action: Action): Reducer<unknown> =>
  named(String(action.type), (state) => reducer(state, action))

/** Redux's `subscribe`: a listener hears once when the state or the count of dispatches has moved. */
const createSubscribe =
  (store: Readable<unknown>, dispatches: Readable<number>): Subscribe =>
  (listener) => {
    assertFunction(listener, 'listener')
    let state = store.read()
    let count = dispatches.read()
    const wake = (): void => {
      if (count === dispatches.read() && Object.is(state, store.read())) return
      state = store.read()
      count = dispatches.read()
      listener()
    }
    return cancelAll([follow(store, wake), follow(dispatches, wake)])
  }

/** The member by which RxJS's `from` knows a Redux store, under both keys that it may look for. */
const interop = (give: IO<object>): object => ({
  '@@observable': give,
  [Symbol.observable ?? '@@observable']: give,
})

const createObservable = (read: IO<unknown>, subscribe: Subscribe): object => {
  const observable: object = {
    ...interop(() => observable),
    subscribe: (observer: Observer<unknown>) => {
      ensure(typeof observer === 'object' && observer, 'observer', 'an object')
      const tell = (): void => observer.next?.(read())
      tell()
      return { unsubscribe: subscribe(tell) }
    },
  }
  return observable
}

const createReduxStore = (
  store: Store<unknown>,
  createStore: StoreEnhancerStoreCreator,
  reducer: ReduxReducer,
  preloadedState: unknown,
): object => {
  assertFunction(reducer, 'reducer')
  ensure(
    preloadedState === undefined || store.read() === undefined || store.read() === preloadedState,
    'preloadedState',
    'left out, because the Carafe store holds a state and that is the preloaded state',
  )
  const gate = createGate(createStore)
  // A store of its own, so that a transaction defers its notifications and rolls it back.
  const dispatches = create(() => 0)()
  const countDispatch = dispatches.apply((count) => count + 1)
  const subscribe = createSubscribe(store, dispatches)

  const watchSaving = inDevelopment(
    () => process.env.NODE_ENV !== 'production' && watchReduxPersist,
  )?.(store)

  const commit = (action: Action): void =>
    holdingDelivery(() => {
      const step = store.apply(toReducer(reducer, action))
      if (watchSaving) watchSaving(action, step)
      else step()
      countDispatch()
    })

  const init = toReducer(reducer, gate.init)
  initialise(
    store,
    named(init.name, (state = preloadedState) => initUninstrumented(init, state)),
  )

  return {
    ...interop(() => createObservable(store.read, subscribe)),
    getState: store.read,
    subscribe,
    dispatch: (action: Action): Action => {
      if (updatesRefusedIn() === 'reducer') throw Error('Reducers may not dispatch actions.')
      gate.check(action)
      commit(action)
      return action
    },
    replaceReducer: (nextReducer: ReduxReducer): void => {
      assertFunction(nextReducer, 'nextReducer')
      reducer = nextReducer
      commit(gate.replace())
    },
  }
}

/**
 * Makes a Redux store keep its state in a Carafe store, so that `dispatch` and `apply` change the
 * same state. It has to be the innermost enhancer.
 *
 * @example
 * configureStore({
 *   reducer,
 *   enhancers: (getDefault) => getDefault().concat(reduxEnhancer(at(store, 'legacy'))),
 * })
 */
export const reduxEnhancer = <S>(store: Store<S>): StoreEnhancer => {
  assertStore(store, 'store')
  return ((createStore: StoreEnhancerStoreCreator) =>
    (reducer: ReduxReducer, preloadedState: unknown) =>
      createReduxStore(
        store as Store<unknown>,
        createStore,
        reducer,
        preloadedState,
      )) as StoreEnhancer
}
