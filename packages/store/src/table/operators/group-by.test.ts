import { expect, test, vi } from 'vitest'
import { listen, set } from '../../../../../test/support/stores.ts'
import { at } from '../../index.ts'
import { groupBy, table } from '../index.ts'
import { inspections, rowsOf, siteOf, storeOf } from '../test/inspections.ts'

test('it orders numbers before strings, and strings by code unit', () => {
  const keys = ['a', 10, '__proto__', 'B', '10', -0, 9, '', -Infinity, 0]
  const live = groupBy(storeOf(rowsOf(10, (id) => keys[id])), (key) => key)
  expect(live.read().ids).toEqual([-Infinity, 0, 9, 10, '', '10', 'B', '__proto__', 'a'])
})

test('it keeps that order when each new group falls into the same gap', () => {
  const rows = storeOf(
    table([
      ['high', 1000],
      ['low', 0],
    ]),
  )
  const live = groupBy(rows, (n) => n)
  listen(live)
  for (let n = 1; n < 300; n++) set(at(rows, n), n)
  set(at(rows, 'again'), 290)
  expect(live.read().ids).toEqual([...Array(300).keys(), 1000])
  expect(live.read().get(290).ids).toEqual([290, 'again'])
})

test('it wakes the groups that an edit touches, and looks no other up', () => {
  const rows = inspections()
  const live = groupBy(rows, siteOf)
  const heard = live.read().ids.map((site) => listen(at(live, site)))
  const get = vi.spyOn(Object.getPrototypeOf(live.read()), 'get')
  rows.apply((all) => all.with(5, { site: 7 }))()
  const visited = new Set(get.mock.calls.flat())
  get.mockRestore()
  expect(heard.flatMap((changes, site) => changes.map(() => site))).toEqual([5, 7])
  expect(visited).toEqual(new Set([5, 7]))
})

test('it wakes nobody for a move, or a refetch, that leaves each group in its order', () => {
  const rows = inspections()
  const heard = listen(groupBy(rows, siteOf))
  rows.apply((all) => all.move(5, 50))()
  rows.apply((all) => all.replaceAll([['first', {}], ...all]))()
  expect(heard).toEqual([])
})

test('it is not misled by a function that reuses one array', () => {
  const tags = []
  const rows = storeOf(table(Object.entries({ a: 'x', b: 'y' })))
  const live = groupBy(rows, (tag) => Object.assign(tags, [tag]))
  live.read()
  rows.apply((all) => all.without('a'))()
  expect(live.read().ids).toEqual(['y'])
})

test('it takes a row out of the group that it was put in, whatever the function would say now', () => {
  let today = 1
  const rows = storeOf(table([['a', { due: 2 }]]))
  const live = groupBy(rows, ({ due }) => (due < today ? 'late' : 'due'))
  live.read()
  today = 3
  set(at(rows, 'a'), { due: 2 })
  expect(live.read().ids).toEqual(['late'])
})
