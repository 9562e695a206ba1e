import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { foreignStore } from '../../../test/views/support.ts'
import { list, mount, useState } from './index.ts'

afterEach(() => document.body.replaceChildren())

const field = (host) => {
  const input = host.appendChild(document.createElement('input'))
  return (id) => void (input.name = id)
}

const mountList = (view, items, key = (item) => item, tag = 'ul') => {
  const host = document.body.appendChild(document.createElement(tag))
  return { host, ...mount(list(view, { key }), host, items) }
}

const inputsOf = (host) => [...host.querySelectorAll('input')]

test('any change of items ends in order, with the same elements, the focus and the typed text', () => {
  const ids = fc.shuffledSubarray([...'abcdefg'])
  fc.assert(
    fc.property(ids, fc.array(fc.tuple(ids, fc.nat(8)), { maxLength: 4 }), (first, steps) => {
      const { host, update } = mountList(field, first)
      for (const [next, focusAt] of steps) {
        const before = inputsOf(host)
        const focused = before[focusAt]
        for (const input of before) input.value = `typed in ${input.name}`
        focused?.focus()
        update(next)
        const after = inputsOf(host)
        expect(after.map(({ name }) => name)).toEqual(next)
        for (const input of before.filter(({ name }) => next.includes(name))) {
          expect(after[next.indexOf(input.name)]).toBe(input)
          expect(input.value).toBe(`typed in ${input.name}`)
          if (input === focused) expect(document.activeElement).toBe(input)
        }
      }
      host.remove()
    }),
    { seed: 20_260_102, numRuns: 300 },
  )
}, 60_000)

test.each([
  ['abcdef', 0],
  ['bcdefa', 1],
  ['fabcde', 1],
  ['aecdbf', 2],
  ['acdf', 0],
])('going from abcdef to %s moves %i elements', (order, moves) => {
  const { host, update } = mountList(field, [...'abcdef'])
  const insertBefore = vi.spyOn(host, 'insertBefore')
  update([...order])
  expect(insertBefore).toHaveBeenCalledTimes(moves)
})

test('a child paints again only when its item is not shallowly equal', () => {
  const paint = vi.fn()
  const { update } = mountList(
    () => paint,
    [{ id: 1 }, { id: 2 }],
    ({ id }) => id,
  )
  paint.mockClear()
  update([{ id: 2, done: true }, { id: 1 }])
  expect(paint.mock.calls).toEqual([[{ id: 2, done: true }]])
})

test('a child is unmounted with its item, or with the list', () => {
  const store = foreignStore(0)
  const { update, unmount } = mountList(() => () => void useState(store), [1, 2, 3])
  update([2])
  expect(store.subscriptions()).toBe(1)
  unmount()
  expect(store.subscriptions()).toBe(0)
})

test.each([
  ['ol', 'li'],
  ['tbody', 'tr'],
  ['section', 'div'],
])('the children of %s are %s by default', (parent, child) => {
  expect(mountList(field, ['a'], String, parent).host.firstChild.localName).toBe(child)
})

test('the tag can be chosen, and earlier content of the host stays in front', () => {
  const host = document.createElement('section')
  host.append(document.createElement('h2'))
  mount(list(field, { key: String, tag: 'p' }), host, ['a']).update(['b', 'a'])
  expect([...host.children].map(({ localName }) => localName)).toEqual(['h2', 'p', 'p'])
})

test('a child that throws stops no other, and is painted again even with the item before', () => {
  const label = (host) => (item) => {
    host.textContent = '?'
    host.textContent = item.name.trim()
  }
  const [a, b] = [
    { id: 1, name: 'a' },
    { id: 2, name: 'b' },
  ]
  const { host, update } = mountList(label, [a], ({ id }) => id)
  expect(() => update([{ id: 1 }, b])).toThrow('trim')
  expect(host.textContent).toBe('?b')
  update([a, b])
  expect(host.textContent).toBe('ab')
})

test('a child whose first paint throws leaves nothing behind for the next try', () => {
  const label = (host) => (host.append('set up'), ({ name }) => name.trim())
  const { host, update } = mountList(label, [], ({ id }) => id)
  expect(() => update([{ id: 1 }])).toThrow('trim')
  update([{ id: 1, name: 'a' }])
  expect(host.innerHTML).toBe('<li>set up</li>')
})

test('bad input is a clear error, and leaves the list as it was', () => {
  const { host, update } = mountList(field, ['a'])
  expect(() => update(['b', 'b'])).toThrow('keys must be unique, but b is repeated')
  expect(() => update(new Set())).toThrow('must be an array')
  expect(inputsOf(host).map(({ name }) => name)).toEqual(['a'])
  expect(() => list(field, { key: 'id' })).toThrow('key must be a function')
  expect(() => list(field, String)).toThrow('options must be an object')
  expect(() => mount(list(field), host, ['a'])).toThrow('key must be a function to list an array')
  expect(() => list(null, { key: String })).toThrow('view must be a function')
  expect(() => list(field, { key: String, tag: 1 })).toThrow('tag must be a string')
})

test('a misspelt key option is a TypeError at the call', () => {
  expect(() => list(field, { ky: String })).toThrow(
    new TypeError('key must be a function, and "ky" is no option: { key, tag }'),
  )
})

test('rows are moved with moveBefore where there is one, and new ones are inserted', () => {
  const { host, update } = mountList(field, ['a', 'b'])
  host.moveBefore = vi.fn(host.insertBefore)
  update(['a', 'c', 'b'])
  update(['b', 'a', 'c'])
  expect(inputsOf(host).map(({ name }) => name)).toEqual(['b', 'a', 'c'])
  expect(host.moveBefore.mock.calls.map(([row]) => row.firstChild.name)).toEqual(['b'])
})
