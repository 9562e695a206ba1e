import { combineReducers, configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { put, select, takeEvery } from 'redux-saga/effects'
import { thunk } from 'redux-thunk'
import { afterEach, expect, test, vi } from 'vitest'
import { at, create, transaction } from '../index.ts'
import { reduxEnhancer } from './index.ts'

const load = createAsyncThunk('todos/load', async (title) => title)
const todos = createSlice({
  name: 'todos',
  initialState: { titles: [], status: 'idle' },
  reducers: { added: (state, { payload }) => void state.titles.push(payload) },
  extraReducers: (builder) =>
    builder
      .addCase(load.pending, (state) => void (state.status = 'loading'))
      .addCase(load.fulfilled, (state, { payload }) => {
        state.status = 'done'
        state.titles.push(payload)
      }),
})
const { added } = todos.actions
const prepend = (title) => (titles) => [title, ...titles]

const setUp = (...middleware) => {
  const store = create(() => ({ theme: 'light' }))()
  const redux = configureStore({
    reducer: combineReducers({ todos: todos.reducer }),
    middleware: (getDefault) => getDefault().concat(middleware),
    enhancers: (getDefault) => getDefault().concat(reduxEnhancer(at(store, 'legacy'))),
  })
  const slice = at(at(store, 'legacy'), 'todos')
  return { store, redux, slice, titles: at(slice, 'titles') }
}

afterEach(() => vi.restoreAllMocks())

test("Immer slices and plain reducers take turns, and Redux Toolkit's checks stay quiet", () => {
  const error = vi.spyOn(console, 'error')
  const { redux, titles } = setUp()
  redux.dispatch(added('b'))
  titles.apply(prepend('a'))()
  redux.dispatch(added('c'))
  expect(titles.read()).toEqual(['a', 'b', 'c'])
  expect(error).not.toHaveBeenCalled()
})

test('an async thunk keeps what was applied while it waited', async () => {
  const { redux, slice, titles } = setUp()
  const statuses = []
  at(slice, 'status').subscribe((status) => statuses.push(status))()
  const request = redux.dispatch(load('loaded'))
  titles.apply(prepend('applied'))()
  expect(await request.unwrap()).toBe('loaded')
  expect(statuses).toEqual(['loading', 'done'])
  expect(titles.read()).toEqual(['applied', 'loaded'])
})

test('a saga selects what was applied, and its puts reach the Carafe store', () => {
  const sagas = createSagaMiddleware()
  const { redux, titles } = setUp(sagas)
  sagas.run(function* () {
    yield takeEvery('count', function* () {
      yield put(added(`${yield select((state) => state.todos.titles.length)} so far`))
    })
  })
  titles.apply(prepend('a'))()
  redux.dispatch({ type: 'count' })
  expect(titles.read()).toEqual(['a', '1 so far'])
})

test('a thunk on a plain Redux store reads its own dispatches at once', () => {
  const store = create(() => undefined)()
  const redux = createStore(todos.reducer, compose(applyMiddleware(thunk), reduxEnhancer(store)))
  const titles = redux.dispatch((dispatch, getState) => (dispatch(added('a')), getState().titles))
  expect(titles).toEqual(['a'])
  expect(store.read().titles).toBe(titles)
})

test('replaceReducer adds and drops slices without a warning, and subscribers hear', () => {
  const error = vi.spyOn(console, 'error')
  const { store, redux } = setUp()
  const listener = vi.fn()
  redux.subscribe(listener)
  redux.replaceReducer(combineReducers({ lazy: (state = 'new') => state }))
  expect(store.read()).toEqual({ theme: 'light', legacy: { lazy: 'new' } })
  expect(listener).toHaveBeenCalledTimes(1)
  expect(error).not.toHaveBeenCalled()
})

test('a transaction rolls back the state, not what middleware did', () => {
  const seen = []
  const { redux, titles } = setUp(() => (next) => (action) => (seen.push(action), next(action)))
  const failing = transaction(() => {
    redux.dispatch(added('a'))
    throw Error('undo')
  })
  expect(failing).toThrow('undo')
  expect([titles.read(), seen]).toEqual([[], [added('a')]])
})
