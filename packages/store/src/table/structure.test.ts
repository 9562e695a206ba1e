import { expect, test } from 'vitest'
import { TABLE, WITH_IDS_OF } from '../protocol.ts'
import { haveSameIds } from '../values/table.ts'
import { hashOf } from './hash.ts'
import { table } from './index.ts'
import { treeIn } from './table.ts'
import { seeded } from './test/random.ts'
import { setKey } from './trie.ts'

const entries = (count) => Array.from({ length: count }, (_, id) => [id, `row ${id}`])
const entriesIn = (rows) => rows[TABLE]().map(([, entry]) => entry)
const ranksGrow = (rows) =>
  entriesIn(rows).every((entry, at, all) => !at || all[at - 1].rank_ < entry.rank_)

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

test('a row that is moved there and back leaves the same ids, which two versions can then share', () => {
  const rows = table(entries(100))
  const back = rows.move(0, 50).with(7, 'new').move(0, 0).move(99, 98).move(99, 99)
  expect(haveSameIds(back, rows)).toBe(true)
  expect(haveSameIds(back.move(3, 4), rows)).toBe(false)
  expect(haveSameIds(back.without(99).with(100, 'other'), rows)).toBe(false)
  const shared = back[WITH_IDS_OF](rows)
  expect(shared.ids).toBe(rows.ids)
  expect(shared[TABLE](back)).toEqual([])
  expect(shared[WITH_IDS_OF](rows)).toBe(shared)
})

test('a trie keeps no node once its entries have gone', () => {
  const keys = entries(100).map(([key]) => key)
  const full = keys.reduce((trie, key) => setKey(trie, 1, key, hashOf(key), { key }), undefined)
  expect(keys.reduce((trie, key) => setKey(trie, 2, key, hashOf(key)), full)).toBe(undefined)
})

test('a tree gets lower as its rows go, and can be filled again', () => {
  const rows = table(entries(2000))
  const one = rows.withoutAll(rows.ids.slice(1))
  expect(treeIn(rows).height).toBeGreaterThan(1)
  expect(treeIn(one).height).toBe(0)
  expect(one.without(0).with('a', 'A').ids).toEqual(['a'])
})

test('a tree of several levels keeps its order, counts and changes as it grows and shrinks', () => {
  const random = seeded(21)
  const versions = [table()]
  let model = []
  for (let turn = 0, fresh = 0; turn < 300; turn++) {
    let rows = versions.at(-1)
    const start = random(model.length + 1)
    if (random(3) === 0) rows = rows.withoutAll(model.splice(start, random(turn < 200 ? 20 : 300)))
    else {
      for (let count = random(30); count--; fresh++) {
        rows = rows.with(fresh, {}).move(fresh, start)
        model = model.toSpliced(start, 0, fresh)
      }
    }
    const index = random(model.length + 1)
    expect(rows.ids.join()).toBe(model.join())
    expect(rows.keyAt(index)).toBe(model[index])
    expect(rows.indexOf(model[index])).toBe(index < model.length ? index : -1)
    expect(ranksGrow(rows)).toBe(true)

    const earlier = versions[turn % 2 ? random(versions.length) : versions.length - 1]
    const [olds, news] = [earlier, rows].map((version) => new Set(entriesIn(version)))
    const unshared = [...olds, ...news].filter((entry) => olds.has(entry) !== news.has(entry))
    const changes = rows[TABLE](earlier)
    const listed = new Set(changes.flat().filter(Boolean))
    expect(listed.size).toBe(unshared.length)
    expect(unshared.every((entry) => listed.has(entry))).toBe(true)
    expect(changes).toHaveLength(new Set(unshared.map(({ key }) => key)).size)
    versions.push(rows)
  }
  expect(versions.some((rows) => treeIn(rows).height > 1)).toBe(true)
})

test.each([
  ['the second place', () => 1],
  ['the middle', () => 5000],
  ['either side of the last one moved', (turn) => 2000 + (turn >> 1)],
])('moving rows to %s again and again gives few others a new rank', (_, indexAt) => {
  let rows = table(entries(10_000))
  let changed = 0
  for (let turn = 0; turn < 4000; turn++) {
    const next = rows.move(rows.keyAt(9999), indexAt(turn))
    changed += next[TABLE](rows).length
    rows = next
  }
  expect(changed / 4000).toBeLessThan(20)
  expect(ranksGrow(rows)).toBe(true)
})
