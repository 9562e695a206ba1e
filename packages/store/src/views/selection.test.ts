import { expect, test, vi } from 'vitest'
import { set } from '../../../../test/support/stores.ts'
import { create, select, shallowEqual } from '../index.ts'
import { createSelection } from '../connect/index.ts'

/** A view that reads whenever it is woken, as adapters do, and has been woken once. */
const show = (source, selector, firstChange, options) => {
  const selection = createSelection(source)
  const [read] = selection.readers(selector, options)
  const shown = [read()]
  selection.subscribe(() => {
    try {
      shown.push(read())
    } catch {
      shown.push('error')
    }
  })
  firstChange()
  return { selection, read, shown }
}

test('a view is not woken for a state that leaves its selection as it is', () => {
  const store = create(() => 0)()
  const selector = vi.fn((count) => [count > 2])
  const { shown } = show(store, selector, () => set(store, 1), { equals: shallowEqual })
  for (const count of [2, 3, 4]) set(store, count)
  expect(shown).toEqual([[false], [false], [true]])
  expect(selector.mock.calls.flat()).toEqual([0, 1, 2, 3, 4])
})

test('a render that is never committed does not hide a change from the view on screen', () => {
  const store = create(() => ({ a: 0, b: 0 }))()
  const { selection, shown } = show(
    store,
    ({ a }) => a,
    () => set(store, { a: 1, b: 0 }),
  )
  selection.readers(({ b }) => b)[0]()
  set(store, { a: 2, b: 0 })
  set(store, { a: 3, b: 0 })
  expect(shown).toEqual([0, 1, 2, 3])
})

test('a view is woken when its selector throws, and again when the old value is back', () => {
  const store = create(() => ({ name: 'a' }))()
  const { shown } = show(
    store,
    (user) => user.name,
    () => set(store, { name: 'b' }),
  )
  set(store, null)
  set(store, { name: 'b' })
  expect(shown).toEqual(['a', 'b', 'error', 'b'])
})

test('a selector does not run again while a derived source stays the same', () => {
  const store = create(() => 0)()
  const tens = select(store, (count) => Math.floor(count / 10))
  const selector = vi.fn(() => 'same')
  show(tens, selector, () => set(store, 1))
  for (const count of [10, 11, 12]) set(store, count)
  expect(selector.mock.calls.flat()).toEqual([0, 1])
})

test('options without equals compare by identity', () => {
  const store = create(() => 1)()
  const [read] = createSelection(store).readers((count) => count, {})
  read()
  store.apply(() => 2)()
  expect(read()).toBe(2)
})
