import { expect, test } from 'vitest'
import { at, create, focus, liftAndApply, observe, select } from '../index.ts'

const add = (a, b) => (count) => count + a + b

test('a lifted function takes the arguments and returns an IO', () => {
  const store = create(() => 0)()
  const addThree = liftAndApply(add, store)(1, 2)
  expect(store.read()).toBe(0)
  addThree()
  addThree()
  expect(store.read()).toBe(6)
})

test("the reducer carries its creator's name up to the root, or keeps its own", () => {
  const store = create(() => ({ count: 0 }))()
  const names = []
  observe(store, ({ reducer }) => names.push(reducer.name))()
  const reset = () => 0
  const lens = { get: ({ count }) => count, set: (count) => () => ({ count }) }
  liftAndApply(add, at(store, 'count'))(1, 2)()
  liftAndApply(() => reset, focus(store, lens))()()
  liftAndApply(
    function clear() {
      return reset
    },
    at(store, 'count'),
  )()()
  expect([names, reset.name]).toEqual([['add', 'reset', 'clear'], 'reset'])
})

test('wrong arguments fail at the call', () => {
  const store = create(() => 0)()
  expect(() => liftAndApply(store, add)).toThrow(/^makeReducer must be a function/)
  expect(() => liftAndApply(add)).toThrow(new TypeError('store must be a store'))
  expect(() => liftAndApply(add, select(store, String))).toThrow(/with apply, not a Readable/)
  expect(liftAndApply(() => 1, store)).toThrow('The result of makeReducer must be a function')
})
