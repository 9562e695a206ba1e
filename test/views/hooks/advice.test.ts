import { expect, test } from 'vitest'
import { component, createSelectorHook, h, render, useSelector } from '#driver'
import { storeOf } from '../support.ts'

const store = storeOf({ n: 0 })
const selector = (state) => state.n

test.each([
  ['the store first', () => useSelector(store, selector)],
  ['no store, as in react-redux', () => useSelector(selector)],
])('useSelector with %s is told what to write', (_, useWrongly) => {
  expect(() => render(h(component(useWrongly)))).toThrow(
    /^source must be a store.*`useSelector\(selector, store\)`/,
  )
})

test('a hook factory that is given a store is told what to write', () => {
  expect(() => createSelectorHook(store)).toThrow(/^getSource must be a function.*`\(\) => store`/)
})
