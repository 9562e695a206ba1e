import { expect, onTestFinished, test, vi } from 'vitest'
import { TABLE } from '../protocol.ts'
import { table } from './index.ts'
import { put } from './trie.ts'

const entries = (count) => Array.from({ length: count }, (_, id) => [id, `row ${id}`])

test('a refetch in the same order shares the entries that it left alone', () => {
  const rows = table(entries(100))
  const fetched = [...entries(100).slice(1), [100, 'new']]
  expect(rows.replaceAll(fetched)[TABLE](rows)).toHaveLength(2)
  expect(rows.replaceAll(entries(100))).toBe(rows)
})

test('writing a key twice, to end on its old row, gives the same table', () => {
  const rows = table(entries(3))
  expect(
    rows.withAll([
      [1, 'other'],
      [1, 'row 1'],
    ]),
  ).toBe(rows)
})

test("a long diff is in the table's order, whatever the hashes are", () => {
  const rows = table(entries(200))
  expect(rows.diff(table())).toEqual(rows.ids)
})

test('a trie keeps no node once its leaves have gone', () => {
  const digit = ({ key }, depth) => (key >> (4 * depth)) & 15
  const leaves = [0, 16, 256, 1].map((key) => ({ key }))
  const full = leaves.reduce((trie, leaf) => put(trie, digit, 1, leaf, leaf), undefined)
  expect(leaves.reduce((trie, leaf) => put(trie, digit, 2, leaf, undefined), full)).toBe(undefined)
})

test('ranks that have spread far are renewed, and the order stays', async () => {
  vi.resetModules()
  vi.doMock('./contents.ts', async (original) => ({ ...(await original()), MAX_REACH: 20 }))
  onTestFinished(() => vi.doUnmock('./contents.ts'))
  let rows = (await import('./table.ts')).table(entries(3))
  for (let turn = 0; turn < 99; turn++) rows = rows.move(rows.ids[0], Infinity)
  const ranks = rows[TABLE]().map(([, { rank }]) => Math.abs(rank - 2 ** 29))
  expect(rows.ids).toEqual([0, 1, 2])
  expect(Math.max(...ranks)).toBeLessThan(20)
})
