import { describe, expect, test } from 'vitest'
import { handWritten, listen, set, storeKinds } from '../../../../test/support/stores.ts'
import { at, create, focus, reset, select } from '../index.ts'

const storeOf = (state) => create(() => state)()

describe.each(['create', 'at', 'nested at', 'focus'])('a store from %s', (kind) => {
  test('goes back to its creation state, by identity, each time that the IO is run', () => {
    const first = { n: 0 }
    const store = storeKinds[kind](first)
    const startAgain = reset(store)
    const heard = listen(store)
    set(store, 1)
    expect(store.read()).toBe(1)
    startAgain()
    startAgain()
    expect(heard).toEqual([1, first])
    expect(store.read()).toBe(first)
  })
})

test('a part resets only itself', () => {
  const store = storeOf({ form: { name: '' }, user: null })
  set(store, { form: { name: 'A', age: 3 }, user: 'Ann' })
  reset(at(at(store, 'form'), 'name'))()
  expect(store.read()).toEqual({ form: { name: '', age: 3 }, user: 'Ann' })
})

test.each([
  [{ a: 1 }, 'b'],
  [Object.assign(Object.create(null), { a: 1 }), '__proto__'],
  [new Map([['a', 1]]), 'b'],
  [['a'], 1],
])('a part that %o lacked at creation loses its key', (first, key) => {
  const store = storeOf(first)
  set(at(store, key), 'added')
  reset(at(store, key))()
  const after = store.read()
  reset(at(store, key))()
  expect(after).toStrictEqual(first)
  expect(store.read()).toBe(after)
})

test('in an array each run removes an item, so a reset that may be run twice is of the array', () => {
  const store = storeOf(['first'])
  set(store, ['first', 'a', 'b', 'c'])
  reset(at(store, 1))()
  expect(store.read()).toEqual(['first', 'b', 'c'])
  reset(store)()
  reset(store)()
  expect(store.read()).toEqual(['first'])
})

test('a key that held undefined at creation stays', () => {
  const store = storeOf({ a: undefined })
  set(at(store, 'a'), 1)
  reset(at(store, 'a'))()
  expect(store.read()).toStrictEqual({ a: undefined })
})

test('a part of a whole that was not there at creation loses its key', () => {
  const store = storeOf('Loading')
  reset(at(store, 'name'))()
  set(store, { name: 'Ann', age: 3 })
  reset(at(store, 'name'))()
  expect(store.read()).toStrictEqual({ age: 3 })
})

test('a lens that cannot read the creation state changes nothing', () => {
  const store = storeOf(null)
  set(store, { name: 'Ann' })
  const name = focus(store, { get: (user) => user.name, set: (name) => () => ({ name }) })
  expect(reset(name)).toThrow(TypeError)
  expect(name.read()).toBe('Ann')
})

test('a store with no creation state is refused at the call', () => {
  expect(() => reset(handWritten(0))).toThrow('to have a creation state')
  expect(() => reset(at(handWritten({}), 'a'))).toThrow('to have a creation state')
  expect(() => reset(select(storeOf(0), String))).toThrow('a store with apply')
})
