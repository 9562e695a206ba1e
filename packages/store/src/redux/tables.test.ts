import { configureStore, createSlice, current, isPlain } from '@reduxjs/toolkit'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { checkReducers } from '../devtools/index.ts'
import { at, create } from '../index.ts'
import { isTable, query, table } from '../table/index.ts'
import { fromRedux, reduxEnhancer } from './index.ts'

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

const todos = createSlice({
  name: 'todos',
  initialState: { rows: table(), editing: { id: 9, done: false } },
  reducers: {
    fetched: (state, { payload }) => void (state.rows = state.rows.withAll(payload)),
    finished: (state, { payload }) =>
      void (state.rows = state.rows.update(payload, (row) => ({ ...row, done: true }))),
    saved: (state) => void (state.rows = state.rows.with(9, current(state.editing))),
    savedAsDraft: (state) => void (state.rows = state.rows.with(9, state.editing)),
    mutated: (state, { payload }) => void (state.rows.get(payload).done = true),
  },
})
const { fetched, finished, saved, savedAsDraft, mutated } = todos.actions
const rowsFor = (...ids) => table(ids.map((id) => [id, { id, done: false }]))

/** The set-up of docs/guides/leaving-redux.md. A loaded machine must not draw the checks' warning about slowness. */
const documented = {
  serializableCheck: {
    isSerializable: (value) => isPlain(value) || isTable(value),
    warnAfter: Infinity,
  },
  immutableCheck: { warnAfter: Infinity },
}

const setUp = (checks = documented, ...enhancers) =>
  configureStore({
    reducer: todos.reducer,
    middleware: (getDefault) => getDefault(checks),
    enhancers: (getDefault) => getDefault({ autoBatch: false }).concat(enhancers),
  })

describe.each([
  ['fromRedux', (redux = setUp()) => [redux, fromRedux(redux)]],
  [
    'reduxEnhancer',
    (store = create(() => undefined)()) => [setUp(documented, reduxEnhancer(store)), store],
  ],
])('a table in a slice, through %s', (_, start) => {
  test("is written under Immer, followed by row and by query, and passes the Toolkit's checks", () => {
    const [redux, source] = start()
    const rows = at(source, 'rows')
    redux.dispatch(fetched(rowsFor(1, 2)))
    const heard = []
    for (const id of [1, 2]) at(rows, id).subscribe((row) => heard.push(row))()
    const open = query(rows, { where: (row) => !row.done })

    redux.dispatch(finished(2))
    redux.dispatch(saved())

    expect([heard, open.read()]).toEqual([[{ id: 2, done: true }], [1, 9]])
    expect([isTable(redux.getState().rows), console.error.mock.calls]).toEqual([true, []])
  })

  test('a write that changes nothing leaves the same state', () => {
    const [redux] = start()
    const before = redux.getState()
    redux.dispatch(finished(404))
    expect(redux.getState()).toBe(before)
  })
})

test('without the set-up, the Toolkit finds a table not serializable', () => {
  setUp({}).dispatch(finished(1))
  expect(console.error.mock.calls[0][0]).toContain('non-serializable value')
})

test('with the set-up, it still checks the rows', () => {
  setUp().dispatch(fetched(table([[1, { due: new Date() }]])))
  expect(console.error.mock.calls[0][0]).toMatch(/non-serializable value.*\.due/)
})

test('a draft that is put in a table without `current` is dead once the reducer returns', () => {
  const { rows } = todos.reducer(undefined, savedAsDraft())
  expect(() => rows.get(9).done).toThrow('revoked')
})

test('a row is no draft: the Toolkit misses its mutation, and checkReducers reports it', () => {
  const store = create(() => undefined)()
  const redux = setUp(documented, reduxEnhancer(store))
  checkReducers(store)()
  redux.dispatch(fetched(rowsFor(1)))
  redux.dispatch(mutated(1))
  expect(console.error.mock.calls.map(String)).toEqual([
    expect.stringContaining(
      'state.rows.get(1).done was mutated, either by the reducer "todos/mutated"',
    ),
  ])
})
