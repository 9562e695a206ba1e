import { expect, test, vi } from 'vitest'
import { listen, set } from '../../../../../test/support/stores.ts'
import { at, transaction } from '../../index.ts'
import { join, table } from '../index.ts'
import { inspections, siteOf, sites, storeOf } from '../test/inspections.ts'

const named = () => {
  const [rows, others] = [inspections(), sites()]
  const [keyOf, combine] = [vi.fn(siteOf), vi.fn((_, site) => site?.name ?? 'none')]
  const live = join(rows, others, keyOf, combine)
  listen(live)
  vi.clearAllMocks()
  return { rows, others, live, keyOf, combine }
}

test.each([
  ['renamed', (all) => all.with(7, { name: 'Mill' }), 'Mill', 10],
  ['removed', (all) => all.without(7), 'none', 10],
  ['moved', (all) => all.move(7, 0), 'Site 7', 0],
  ['added, that none refers to', (all) => all.with('7', { name: 'Mill' }), 'Site 7', 0],
])('it visits only the rows that refer to a row which is %s', (_, change, name, calls) => {
  const { others, live, keyOf, combine } = named()
  others.apply(change)()
  expect(live.read().get(107)).toBe(name)
  expect(combine).toHaveBeenCalledTimes(calls)
  expect(keyOf).not.toHaveBeenCalled()
})

test('it combines a row once when it and its related row change together', () => {
  const { rows, others, combine } = named()
  transaction(() => [set(at(rows, 7), { site: 7 }), set(at(others, 7), { name: 'Mill' })])()
  expect(combine).toHaveBeenCalledTimes(10)
})

test('it joins a table to itself', () => {
  const people = storeOf(
    table([
      ['ann', { name: 'Ann' }],
      ['bob', { boss: 'ann' }],
    ]),
  )
  const bosses = join(
    people,
    people,
    ({ boss }) => boss,
    (_, boss) => boss?.name,
  )
  listen(bosses)
  set(at(people, 'ann'), { name: 'Anna' })
  expect([...bosses.read()]).toEqual([['bob', 'Anna']])
})
