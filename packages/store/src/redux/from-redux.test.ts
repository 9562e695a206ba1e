import { configureStore, createSlice, prepareAutoBatched } from '@reduxjs/toolkit'
import { legacy_createStore as createStore } from 'redux'
import { expect, test, vi } from 'vitest'
import { at, combine, create, observe, select, transaction, watch } from '../index.ts'
import { fromRedux } from './index.ts'

const reducer = (state = { count: 0, name: 'a' }, { type, ...patch }) =>
  type === 'set' ? { ...state, ...patch } : state

test('a source reads the Redux state, and tells listeners of changes alone', () => {
  const redux = createStore(reducer)
  const { read, subscribe, dispatch } = fromRedux(redux)
  const heard = []
  const start = subscribe((state) => heard.push(state.count))
  dispatch({ type: 'set', count: 1 })
  const stop = start()
  dispatch({ type: 'nothing' })
  redux.dispatch({ type: 'set', count: 2 })
  stop()
  stop()
  dispatch({ type: 'set', count: 3 })
  expect(heard).toEqual([2])
  expect(read()).toBe(redux.getState())
})

test('the same Redux store gives the same source, which has no apply', () => {
  const redux = createStore(reducer)
  expect(fromRedux(redux)).toBe(fromRedux(redux))
  expect(fromRedux(redux)).not.toHaveProperty('apply')
})

test('dispatch goes through middleware and returns its result', () => {
  const source = fromRedux(configureStore({ reducer }))
  expect(source.dispatch((_dispatch, getState) => getState().name)).toBe('a')
})

test('a listener that is cancelled during a dispatch is not called', () => {
  const source = fromRedux(createStore(reducer))
  const second = vi.fn()
  source.subscribe(() => stop())()
  const stop = source.subscribe(second)()
  source.dispatch({ type: 'set', count: 1 })
  expect(second).not.toHaveBeenCalled()
})

test('a listener never hears an older state after a newer one', () => {
  const source = fromRedux(createStore(reducer))
  const heard = []
  source.subscribe(({ count }) => count === 1 && source.dispatch({ type: 'set', count: 2 }))()
  source.subscribe(({ count }) => heard.push(count))()
  source.dispatch({ type: 'set', count: 1 })
  expect(heard).toEqual([2])
})

test('derived stores and watch follow it, beside a Carafe store', () => {
  const source = fromRedux(createStore(reducer))
  const factor = create(() => 10)()
  const product = select(combine([at(source, 'count'), factor]), ([a, b]) => a * b)
  const heard = []
  watch(product, (value) => heard.push(value))()
  source.dispatch({ type: 'set', count: 2 })
  source.dispatch({ type: 'set', name: 'b' })
  factor.apply(() => 100)()
  expect(heard).toEqual([0, 20, 200])
})

test('a subscriber who saw a batched state hears when the old one comes back', async () => {
  const slice = createSlice({
    name: 'count',
    initialState: 0,
    reducers: { set: { reducer: (_, { payload }) => payload, prepare: prepareAutoBatched() } },
  })
  const source = fromRedux(configureStore({ reducer: slice.reducer }))
  const doubled = select(source, (count) => count * 2)
  const heard = []
  doubled.subscribe(() => {})()
  source.dispatch(slice.actions.set(1))
  doubled.subscribe((value) => heard.push(value))()
  source.dispatch(slice.actions.set(0))
  await expect.poll(() => heard).toEqual([0])
})

test('it is foreign: not held back or rolled back by a transaction, and not observable', () => {
  const source = fromRedux(createStore(reducer))
  const listener = vi.fn()
  source.subscribe(listener)()
  const failing = transaction(() => {
    source.dispatch({ type: 'set', count: 1 })
    throw Error(`heard ${listener.mock.calls.length}`)
  })
  expect(failing).toThrow('heard 1')
  expect(source.read().count).toBe(1)
  expect(() => observe(source, () => {})).toThrow(TypeError)
})

test('wrong arguments fail at the call', () => {
  for (const wrong of [undefined, null, {}, reducer, create(() => 0)()]) {
    expect(() => fromRedux(wrong)).toThrow(/reduxStore must be a Redux store/)
  }
  expect(() => fromRedux(createStore(reducer)).subscribe()).toThrow('listener must be a function')
})
