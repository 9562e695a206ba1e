import { table } from '@carafe/store/table'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { list, mount } from './index.ts'

const tableOf = (names) => table(Object.entries(names).map(([id, name]) => [id, { name }]))
const label =
  (host) =>
  ({ name }) =>
    void (host.textContent = name)

const mountList = (rows, options, view = label) => {
  const host = document.createElement('ul')
  const names = () => [...host.children].map((row) => row.textContent)
  return { host, names, ...mount(list(view, options), host, rows) }
}

test('any series of versions shows in order, and a row keeps its element while its id stays', () => {
  const id = fc.constantFrom(1, '1', 'a', 'b', '__proto__')
  const edit = fc.oneof(
    fc.tuple(fc.constant('with'), id, fc.record({ name: fc.string() })),
    fc.tuple(fc.constant('without'), id),
    fc.tuple(fc.constant('move'), id, fc.nat(4)),
  )
  fc.assert(
    fc.property(fc.array(fc.tuple(edit, fc.nat(2)), { size: 'medium' }), (steps) => {
      const versions = [table()]
      const { host, names, update } = mountList(versions[0])
      let elements = new Map()
      for (const [[method, ...args], age] of steps) {
        const rows = (versions[age] ?? versions[0])[method](...args)
        versions.unshift(rows)
        update(rows)
        expect(names()).toEqual([...rows.values()].map(({ name }) => name))
        const now = new Map(rows.ids.map((id, index) => [id, host.children[index]]))
        for (const [id, element] of now) expect(element).toBe(elements.get(id) ?? element)
        elements = now
      }
    }),
    { seed: 2024 },
  )
})

test('while the ids stay the same, an update visits only the changed row', () => {
  const rows = table(Array.from({ length: 1000 }, (_, id) => [id, { id, name: 'old' }]))
  const key = vi.fn(({ id }) => id)
  const { names, update } = mountList(rows, { key })
  key.mockClear()
  update(rows.with(500, { id: 500, name: 'new' }))
  expect(new Set(key.mock.calls.map(([{ id }]) => id))).toEqual(new Set([500]))
  expect(names().indexOf('new')).toBe(500)
})

test('with a key, a row whose key changes gets a fresh element, and a repeated key is an error', () => {
  const rows = tableOf({ a: 'Ada', b: 'Bob' })
  const { host, names, update } = mountList(rows, { key: ({ name }) => name })
  const before = [...host.children]
  update(rows.with('a', { name: 'Amy' }))
  expect([...host.children].map((row) => before.includes(row))).toEqual([false, true])
  expect(() => update(rows.with('a', { name: 'Bob' }))).toThrow('Bob is repeated')
  expect(names()).toEqual(['Amy', 'Bob'])
})

test('with a key, an array and a table can follow each other', () => {
  const rows = tableOf({ a: 'Ada' })
  const { names, update } = mountList(rows, { key: ({ name }) => name })
  update([{ name: 'Bob' }])
  expect(names()).toEqual(['Bob'])
  update(rows)
  expect(names()).toEqual(['Ada'])
})

test('a row that has failed is tried again at the next update, though it has not changed', () => {
  let isBroken = true
  const fragile = (host) => (row) => {
    if (isBroken && row.name === 'Amy') throw Error('broken')
    label(host)(row)
  }
  const rows = tableOf({ a: 'Ada', b: 'Bob' })
  const { names, update } = mountList(rows, undefined, fragile)
  const next = rows.with('a', { name: 'Amy' })
  expect(() => update(next)).toThrow('broken')
  isBroken = false
  update(next.with('b', { name: 'Bea' }))
  expect(names()).toEqual(['Amy', 'Bea'])
})

test.each([null, 'text', new Map()])('%o is no table', (value) => {
  expect(() => mountList(value)).toThrow('must be an array or a table')
})
