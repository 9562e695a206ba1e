import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux'
import { thunk } from 'redux-thunk'
import { from } from 'rxjs'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { at, create, focus, observe, transaction } from '../index.ts'
import { reduxEnhancer } from './index.ts'

const counter = (count = 0, { type }) => {
  if (type === 'fail') throw Error('refused')
  return type === 'add' ? count + 1 : count
}
const add = { type: 'add' }
const lens = { get: (whole) => whole.legacy, set: (legacy) => (whole) => ({ ...whole, legacy }) }

describe.each([
  ['a root', (state) => create(() => state)()],
  ['at', (state) => at(create(() => ({ legacy: state }))(), 'legacy')],
  ['focus', (state) => focus(create(() => ({ legacy: state }))(), lens)],
])('on %s', (_, makeStore) => {
  const setUp = (state = undefined, reducer = counter) => {
    const store = makeStore(state)
    const redux = createStore(reducer, reduxEnhancer(store))
    const heard = { redux: [], carafe: [] }
    redux.subscribe(() => heard.redux.push(redux.getState()))
    store.subscribe((count) => heard.carafe.push(count))()
    return { store, redux, heard }
  }

  test("the store's state is the preloaded state, and an empty store gets the defaults", () => {
    expect(setUp(5).redux.getState()).toBe(5)
    expect(setUp().store.read()).toBe(0)
  })

  test('dispatch and apply change one state, and both kinds of subscriber hear each once', () => {
    const { store, redux, heard } = setUp()
    expect(redux.dispatch(add)).toBe(add)
    store.apply((count) => count * 10)()
    redux.dispatch(add)
    expect(heard).toEqual({ redux: [1, 10, 11], carafe: [1, 10, 11] })
  })

  test('only Redux subscribers hear a dispatch that changed nothing', () => {
    const { store, redux, heard } = setUp()
    redux.dispatch({ type: 'nothing' })
    store.apply((count) => count)()
    expect(heard).toEqual({ redux: [0], carafe: [] })
  })

  test('a transaction is heard once at its end, and not at all if it fails', () => {
    const { redux, heard } = setUp()
    transaction(() => [redux.dispatch(add), redux.dispatch(add)])()
    expect(transaction(() => [redux.dispatch(add), redux.dispatch({ type: 'fail' })])).toThrow(
      'refused',
    )
    expect(redux.getState()).toBe(2)
    expect(heard).toEqual({ redux: [2], carafe: [2] })
  })

  test('a reducer that throws changes nothing, and nobody hears', () => {
    const { redux, heard } = setUp()
    expect(() => redux.dispatch({ type: 'fail' })).toThrow('refused')
    redux.dispatch(add)
    expect(heard).toEqual({ redux: [1], carafe: [1] })
  })

  test('subscribers of both kinds may dispatch', () => {
    const { store, redux, heard } = setUp()
    redux.subscribe(() => redux.getState() === 1 && redux.dispatch(add))
    store.subscribe((count) => count === 2 && redux.dispatch(add))()
    redux.dispatch(add)
    expect([heard.redux.at(-1), heard.carafe.at(-1)]).toEqual([3, 3])
  })

  test('a subscriber that throws stops nobody, and dispatch throws an AggregateError', () => {
    const { redux } = setUp()
    const later = vi.fn()
    redux.subscribe(() => {
      throw Error('broken')
    })
    redux.subscribe(later)
    expect(() => redux.dispatch(add)).toThrow(AggregateError)
    expect([redux.getState(), later.mock.calls]).toEqual([1, [[]]])
  })

  test('each subscription is its own, and cancelling can be repeated', () => {
    const { redux } = setUp()
    const listener = vi.fn()
    const stop = redux.subscribe(listener)
    redux.subscribe(listener)
    stop()
    stop()
    redux.dispatch(add)
    expect(listener).toHaveBeenCalledTimes(1)
  })

  test('observers get a reducer that is named after the action and can be run again', () => {
    const { store, redux } = setUp()
    const commits = []
    observe(store, (commit) => commits.push(commit))()
    redux.dispatch(add)
    redux.replaceReducer(() => -1)
    expect([commits[0].reducer.name, commits[0].reducer(41)]).toEqual(['add', 42])
    expect(store.read()).toBe(-1)
  })

  test('a reducer may neither dispatch nor apply', () => {
    const { store, redux } = setUp(0, (count, { effect }) => (effect?.(), count))
    expect(() => redux.dispatch({ type: 'run', effect: () => redux.dispatch(add) })).toThrow(
      'Reducers may not dispatch actions',
    )
    expect(() => redux.dispatch({ type: 'run', effect: store.apply(() => 1) })).toThrow(/reducer/)
    expect(store.read()).toBe(0)
  })

  test('RxJS follows the Redux store through both kinds of update', () => {
    const { store, redux } = setUp()
    const values = []
    const subscription = from(redux).subscribe((count) => values.push(count))
    redux.dispatch(add)
    store.apply(() => 7)()
    subscription.unsubscribe()
    redux.dispatch(add)
    expect(values).toEqual([0, 1, 7])
  })
})

test('old reducers stay inside their key, and their subscribers do not hear of the others', () => {
  const store = create(() => ({ theme: 'light' }))()
  const redux = createStore(counter, reduxEnhancer(at(store, 'legacy')))
  const listener = vi.fn()
  redux.subscribe(listener)
  at(store, 'theme').apply(() => 'dark')()
  expect(listener).not.toHaveBeenCalled()
  redux.dispatch(add)
  expect(store.read()).toEqual({ theme: 'dark', legacy: 1 })
})

test("an invalid action gets Redux's own error", () => {
  const redux = createStore(counter, reduxEnhancer(create(() => 0)()))
  expect(() => redux.dispatch(() => {})).toThrow('Actions must be plain objects')
  expect(() => redux.dispatch({})).toThrow('undefined "type"')
  expect(() => redux.dispatch({ type: 1 })).toThrow('must be a string')
})

test("the observable's interop method gives the observable itself, as Redux's does", () => {
  for (const enhancer of [undefined, reduxEnhancer(create(() => 0)())]) {
    const observable = createStore(counter, enhancer)['@@observable']()
    expect(observable['@@observable']()).toBe(observable)
  }
})

test('preloadedState fills an empty store, and is refused where it would be lost', () => {
  const empty = create(() => undefined)()
  createStore(counter, 3, reduxEnhancer(empty))
  expect(empty.read()).toBe(3)
  expect(() => createStore(counter, 4, reduxEnhancer(empty))).toThrow(
    /preloadedState must be left out/,
  )
})

test('middleware inside the enhancer is an error, not a lost action', () => {
  const misplaced = compose(reduxEnhancer(create(() => 0)()), applyMiddleware(thunk))
  const redux = createStore(counter, misplaced)
  expect(() => redux.dispatch((dispatch) => dispatch(add))).toThrow(/innermost/)
  expect(() => redux.dispatch(() => {})).toThrow(/innermost/)
})

test('wrong arguments fail at the call', () => {
  expect(() => reduxEnhancer(create(() => 0))).toThrow(/store must be a store/)
  expect(() => reduxEnhancer({ read: () => 0, subscribe: () => {} })).toThrow(/apply/)
  const enhancer = reduxEnhancer(create(() => 0)())
  expect(() => createStore(counter, enhancer).subscribe()).toThrow('listener must be a function')
  expect(() => createStore(counter, enhancer).replaceReducer()).toThrow('must be a function')
})

test('an unsubscribe function that is held keeps neither its listener nor a state', async () => {
  const store = create(() => ({}))()
  const redux = createStore((state) => state, reduxEnhancer(store))
  const subscribe = (listener) => [redux.subscribe(listener), new WeakRef(listener)]
  const [unsubscribe, listener] = subscribe(() => {})
  store.apply(() => ({}))()
  const state = new WeakRef(store.read())
  unsubscribe()
  store.apply(() => 0)()
  expect([await isCollected(listener), await isCollected(state)]).toEqual([true, true])
  unsubscribe()
})
