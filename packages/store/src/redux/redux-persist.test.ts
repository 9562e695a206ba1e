import { combineReducers, legacy_createStore as createStore } from 'redux'
import { persistReducer, persistStore } from 'redux-persist'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { travel } from '../core/time-travel.ts'
import { at, create, transaction } from '../index.ts'
import { reduxEnhancer } from './index.ts'

const counter = (state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state)
const other = (count = 0, { type }) => (type === 'other' ? count + 1 : count)

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

const rollBack = (effect) => expect(transaction(() => effect().fail())).toThrow(TypeError)
const expectWarning = (text) =>
  expect(console.warn.mock.calls).toEqual([
    [expect.stringMatching(`${text}.*@carafe/store/persist`)],
  ])

const start = async (wrap) => {
  const items = {}
  const storage = {
    getItem: async (key) => items[key],
    setItem: async (key, text) => void (items[key] = text),
  }
  const store = create(() => ({ theme: 'light' }))()
  const legacy = at(store, 'legacy')
  const reducer = wrap(persistReducer({ key: 'root', storage, timeout: 0 }, counter))
  const redux = createStore(reducer, reduxEnhancer(legacy))
  let persistor
  await new Promise((resolve) => (persistor = persistStore(redux, null, resolve)))
  const stored = async () => (await persistor.flush(), JSON.parse(items['persist:root']).n)
  return { store, legacy, redux, stored }
}

describe.each([
  ['the root reducer', (reducer) => reducer, (legacy) => legacy],
  ['a slice', (saved) => combineReducers({ saved, other }), (legacy) => at(legacy, 'saved')],
])('persistReducer on %s', (_, wrap, savedIn) => {
  test('saves actions, in transactions too, with no warning', async () => {
    const { store, redux, stored } = await start(wrap)
    redux.dispatch({ type: 'add' })
    transaction(() => [1, 2].forEach(() => redux.dispatch({ type: 'add' })))()
    at(store, 'theme').apply(() => 'dark')()
    rollBack(() => redux.dispatch({ type: 'other' }))
    redux.dispatch({ type: 'nothing' })
    expect([await stored(), console.warn.mock.calls]).toEqual(['3', []])
  })

  test('misses an apply, which draws one warning', async () => {
    const { legacy, stored } = await start(wrap)
    for (const n of [5, 6]) at(savedIn(legacy), 'n').apply(() => n)()
    expect(await stored()).toBe('0')
    expectWarning('does not see a change made with apply')
  })

  test('an apply is noticed though an action follows it in one transaction', async () => {
    const { legacy, redux } = await start(wrap)
    transaction(() => {
      at(savedIn(legacy), 'n').apply(() => 5)()
      redux.dispatch({ type: 'nothing' })
    })()
    expectWarning('does not see')
  })

  test('saves an action that is rolled back, which draws one warning', async () => {
    const { redux, stored } = await start(wrap)
    rollBack(() => redux.dispatch({ type: 'add' }))
    expect(await stored()).toBe('1')
    expectWarning('rolled back')
  })

  test('time travel draws no warning', async () => {
    const { store, redux } = await start(wrap)
    const past = store.read()
    redux.dispatch({ type: 'add' })
    travel(store, past)
    redux.dispatch({ type: 'add' })
    expect(console.warn).not.toHaveBeenCalled()
  })
})

test('an apply to a slice that is not saved draws no warning', async () => {
  const { legacy } = await start((saved) => combineReducers({ saved, other }))
  at(legacy, 'other').apply(() => 5)()
  expect(console.warn).not.toHaveBeenCalled()
})

test('production is not warned', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const { legacy } = await start((reducer) => reducer)
  at(legacy, 'n').apply(() => 5)()
  expect(console.warn).not.toHaveBeenCalled()
})
