import { at } from '@carafe/store'
import { groupBy, join, mapRows, summary, table } from '@carafe/store/table'
import { same } from '../fixtures/harness.ts'
import { hear, put, storeOf } from '../fixtures/stores.ts'

const numbers = (length) => table(Array.from({ length }, (_, index) => [index, index]))

export const operators = {
  'mapRows runs for the changed row alone': () => {
    const store = storeOf(numbers(6))
    const asked = []
    const odd = mapRows(store, (row) => (asked.push(row), row % 2 ? row : undefined))
    hear(odd)
    same(odd.read().ids, [1, 3, 5])
    put(at(store, 2), 7)
    same(odd.read().ids, [1, 2, 3, 5])
    same(asked.slice(6), [7])
  },

  'groups are ordered by key, and an edit wakes only those that it touches': () => {
    const store = storeOf(table(['é', 'z', 10, 'Z', 9].map((group, key) => [key, group])))
    const groups = groupBy(store, (group) => group)
    same(groups.read().ids, [9, 10, 'Z', 'z', 'é'])
    const heard = hear(at(groups, 9))
    put(at(store, 0), 'z')
    same(groups.read().get('z').ids, [0, 1])
    same(heard, [])
  },

  'a join follows both of its tables': () => {
    const [cards, users] = [storeOf(table([['a', 'ann']])), storeOf(table([['ann', 'Ann']]))]
    const owners = join(cards, users, String, (_, name) => name ?? 'Nobody')
    const heard = hear(at(owners, 'a'))
    put(at(users, 'ann'), 'Anna')
    put(at(cards, 'a'), 'bob')
    same(heard, ['Anna', 'Nobody'])
  },

  'a summary visits few rows after one has changed': () => {
    let visits = 0
    const total = summary({ empty: 0, concat: (a, b) => a + b }, (row) => (visits++, row))
    const rows = numbers(2000)
    same(total(rows), 1_999_000)
    visits = 0
    same(total(rows.with(0, 1000)), 2_000_000)
    same(visits < 100, true)
  },

  'keyAt and indexOf follow a move': () => {
    const rows = numbers(1000).move(999, 500)
    same(rows.keyAt(500), 999)
    same(rows.indexOf(500), 501)
  },
}
