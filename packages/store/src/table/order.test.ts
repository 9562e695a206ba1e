import { afterEach, expect, test, vi } from 'vitest'
import { listen, set } from '../../../../test/support/stores.ts'
import { at, create } from '../index.ts'
import { query, table } from './index.ts'
import { seeded } from './test/random.ts'
import { slice } from './tree.ts'

vi.mock('./tree.ts', { spy: true })
afterEach(() => vi.unstubAllEnvs())

const storeOf = (state) => create(() => state)()
const rowsOf = (values) => storeOf(table(values.map((n, id) => [id, { n }])))
const upTo = (count) => Array.from({ length: count }, (_, n) => n)
const ascending = (a, b) => a.n - b.n
const silencedWarnings = () =>
  vi
    .spyOn(console, 'warn')
    .mockReset()
    .mockImplementation(() => {})

/** How many entries of any tree an effect lists. */
const listedBy = (effect) => {
  slice.mockClear()
  effect()
  return slice.mock.results.reduce((count, { value }) => count + value.length, 0)
}

test('a row for which orderBy gives NaN goes last, and leaves the others sorted', () => {
  const warn = silencedWarnings()
  const rows = rowsOf([2, undefined, 1])
  const live = query(rows, { orderBy: ascending })
  expect(live.read()).toEqual([2, 0, 1])
  rows.apply((all) => all.without(1))()
  expect(live.read()).toEqual([2, 0])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('orderBy gave NaN'))
})

test('NaN draws no warning in production', () => {
  const warn = silencedWarnings()
  vi.stubEnv('NODE_ENV', 'production')
  expect(query(rowsOf([undefined, 1]), { orderBy: ascending }).read()).toEqual([1, 0])
  expect(warn).not.toHaveBeenCalled()
})

test('with missing and infinite fields, the order does not depend on how the rows came about', () => {
  silencedWarnings()
  const random = seeded(21)
  const value = () => [undefined, Infinity][random(8)] ?? (random(4) ? random(20) : undefined)
  const rows = rowsOf(upTo(150).map(value))
  const live = query(rows, { orderBy: ascending })
  for (let turn = 0; turn < 100; turn++) {
    set(at(rows, random(150)), { n: value() })
    expect(live.read().join()).toBe(query(rows, { orderBy: ascending }).read().join())
  }
})

test('a tied row keeps its place when it is edited, if orderBy gives 0 for a tie', () => {
  const rows = rowsOf([1, 1, 1])
  const live = query(rows, { orderBy: ascending })
  const heard = listen(live)
  set(at(rows, 1), { n: 1, note: 'edited' })
  expect(heard).toEqual([])
})

test('a comparator that never gives 0 loses no row and doubles none', () => {
  const rows = rowsOf(upTo(200).map((n) => n % 3))
  const live = query(rows, { orderBy: (a, b) => (a.n > b.n ? 1 : -1) })
  listen(live)
  for (const id of upTo(50)) set(at(rows, id), { n: id % 2 })
  expect(live.read().toSorted((a, b) => a - b)).toEqual(upTo(200))
})

test.each([
  ["a field's edit, with no limit", {}, { n: 700, note: 'edited' }],
  ['a new sort value that keeps the place', {}, { n: 700.5 }],
  ['a jump that is all before the window', { offset: 800 }, { n: -1 }],
  ['a jump that is all after the window', { limit: 600 }, { n: 9999 }],
])('%s lists no ids', (_, window, row) => {
  const rows = rowsOf(upTo(2000))
  const live = query(rows, { orderBy: ascending, ...window })
  const heard = listen(live)
  set(at(rows, 1999), { n: 1999 })
  expect(listedBy(() => set(at(rows, 700), row))).toBeLessThan(10)
  expect(heard).toEqual([])
})

test('the first of many rows is had without listing the rest', () => {
  const rows = rowsOf(upTo(5000)).read()
  expect(listedBy(() => rows.values().next())).toBeLessThan(500)
})

test('a narrower where, with the same orderBy, needs about one comparison for each row', () => {
  const random = seeded(21)
  const rows = rowsOf(upTo(2000).map(() => random(5000)))
  const orderBy = vi.fn(ascending)
  const options = storeOf({ orderBy })
  const live = query(rows, options)
  listen(live)
  orderBy.mockClear()
  const where = ({ n }) => n % 2 === 0
  set(options, { where, orderBy })
  expect(orderBy.mock.calls.length).toBeLessThan(live.total.read())
  expect(live.read()).toEqual(query(rows, { where, orderBy: ascending }).read())
})
