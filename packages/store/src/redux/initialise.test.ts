import { legacy_createStore as createStore } from 'redux'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSelection } from '../connect/index.ts'
import { at, create, focus, transaction } from '../index.ts'
import { reduxEnhancer } from './index.ts'

const reducer = (state, { type }) =>
  type === 'add' ? { count: state.count + 1 } : state?.count === undefined ? { count: 0 } : state

/** What a view shows while it hydrates. */
const hydrated = (source) => createSelection(source).readers((state) => state)[1]()

beforeEach(() => vi.stubGlobal('document', {}))
afterEach(() => vi.unstubAllGlobals())

test("the outcome of Redux's init action is the creation state, by identity", () => {
  const store = create(() => undefined)()
  const redux = createStore(reducer, reduxEnhancer(store))
  const initialised = store.read()
  redux.dispatch({ type: 'add' })
  expect(initialised).toEqual({ count: 0 })
  expect(hydrated(store)).toBe(initialised)
})

test('it is so through nested parts, for the part and for the whole', () => {
  const store = create(() => ({ theme: 'light', old: {} }))()
  const old = focus(store, {
    get: (whole) => whole.old,
    set: (old) => (whole) => ({ ...whole, old }),
  })
  const legacy = at(old, 'legacy')
  expect(hydrated(legacy)).toBeUndefined()
  createStore(reducer, reduxEnhancer(legacy)).dispatch({ type: 'add' })
  expect(hydrated(legacy)).toEqual({ count: 0 })
  expect(hydrated(store)).toEqual({ theme: 'light', old: { legacy: { count: 0 } } })
})

test('changes made before the Redux store existed stay out of the creation state', () => {
  const store = create(() => ({ theme: 'light' }))()
  store.apply(() => ({ theme: 'dark', legacy: { count: 9 } }))()
  createStore(reducer, reduxEnhancer(at(store, 'legacy')))
  expect(store.read()).toEqual({ theme: 'dark', legacy: { count: 9 } })
  expect(hydrated(store)).toEqual({ theme: 'light', legacy: { count: 0 } })
})

test('what a listener applies on hearing of the init action stays out too', () => {
  const store = create(() => ({ theme: 'light' }))()
  at(store, 'legacy').subscribe(at(store, 'theme').apply(() => 'dark'))()
  createStore(reducer, reduxEnhancer(at(store, 'legacy')))
  expect([store.read().theme, hydrated(store).theme]).toEqual(['dark', 'light'])
})

test('a failed transaction restores the creation state', () => {
  const store = create(() => undefined)()
  const failing = transaction(() => {
    createStore(reducer, reduxEnhancer(store))
    throw Error('undo')
  })
  expect(failing).toThrow('undo')
  expect(hydrated(store)).toBeUndefined()
})

const lens = { get: (whole) => whole.legacy, set: (legacy) => (whole) => ({ ...whole, legacy }) }

test.each([
  ['at', (store) => at(store, 'legacy')],
  ['focus', (store) => focus(store, lens)],
])('a creation state with no place for the part from %s is left alone', (_, part) => {
  for (const initial of ['Loading', null]) {
    const store = create(() => initial)()
    store.apply(() => ({ user: 1 }))()
    createStore(reducer, reduxEnhancer(part(store)))
    expect([store.read(), hydrated(store)]).toEqual([{ user: 1, legacy: { count: 0 } }, initial])
  }
})
