import { MonoidSum } from 'fp-ts/number'
import { expect, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { summary, table } from '../index.ts'

const numbered = (count) => table(Array.from({ length: count }, (_, n) => [n, { n }]))
const valueOf = ({ n }) => n

test('it finds the next maximum, once the greatest row has gone, from a few rows', () => {
  const [measure, concat] = [vi.fn(valueOf), vi.fn(Math.max)]
  const greatest = summary({ empty: -Infinity, concat }, measure)
  const rows = numbered(10_000)
  expect(greatest(rows)).toBe(9999)
  vi.clearAllMocks()
  expect(greatest(rows.without(9999))).toBe(9998)
  expect(measure.mock.calls.length).toBeLessThan(32)
  expect(concat.mock.calls.length).toBeLessThan(128)
})

test('it gives the very same value for the same table, and remembers undefined too', () => {
  const listed = summary({ empty: [], concat: (a, b) => [...a, ...b] }, ({ n }) => [n])
  const rows = numbered(100).move(99, 0)
  expect(listed(rows)).toEqual(rows.ids)
  expect(listed(rows)).toBe(listed(rows))

  const measure = vi.fn(({ error }) => error)
  const firstError = summary({ empty: undefined, concat: (a, b) => a ?? b }, measure)
  firstError(rows)
  expect(firstError(rows)).toBe(undefined)
  expect(measure).toHaveBeenCalledTimes(100)
})

test.each([table(), undefined, 'Loading'])('it gives empty for %o', (state) => {
  expect(summary({ empty: 1, concat: (a, b) => a * b }, valueOf)(state)).toBe(1)
})

test("it takes an fp-ts Monoid, and another copy's table", async () => {
  vi.resetModules()
  const other = await import('../index.ts')
  expect(summary(MonoidSum, valueOf)(other.table(numbered(100)))).toBe(4950)
})

test('it is right after its function has thrown', () => {
  const sum = summary(MonoidSum, valueOf)
  const rows = numbered(100).with(50, null)
  expect(() => sum(rows)).toThrow(TypeError)
  expect(sum(rows.without(50))).toBe(4900)
})

test('it keeps no old row alive', async () => {
  const first = summary({ empty: undefined, concat: (a, b) => a ?? b }, (row) => row)
  let rows = numbered(100)
  const old = new WeakRef(first(rows))
  rows = rows.without(0)
  expect(await isCollected(old)).toBe(true)
  expect(first(rows)).toEqual({ n: 1 })
})

test.each([
  [
    () => summary(valueOf, MonoidSum),
    'monoid must be { empty, concat }, not an instance of Function',
  ],
  [() => summary(), 'monoid must be { empty, concat }, not undefined'],
  [() => summary({ empty: 0 }, valueOf), 'concat must be a function, not undefined'],
  [() => summary(MonoidSum, 'n'), 'measure must be a function, not "n"'],
  [() => summary(MonoidSum, valueOf)([]), 'must be a table, not an instance of Array'],
])('%s is a TypeError', (misuse, message) => {
  expect(misuse).toThrow(TypeError)
  expect(misuse).toThrow(message)
})
