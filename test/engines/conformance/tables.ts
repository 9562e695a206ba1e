import { at, shallowEqual, transaction } from '@carafe/store'
import { isTable, query, table, tableSerializer } from '@carafe/store/table'
import { memory } from '../../support/memory-storage.ts'
import { same, thrownBy } from '../fixtures/harness.ts'
import { attach } from '../fixtures/persisted.ts'
import { fail, hear, increment, put, storeOf } from '../fixtures/stores.ts'
import { rulesOn } from './rules.ts'

const numbers = (length) => table(Array.from({ length }, (_, index) => [index, index]))

export const tables = {
  'a table agrees with a Map through thousands of writes': () => {
    const model = new Map()
    let rows = table()
    for (let step = 1, random = 1; step <= 3000; step++) {
      random = (random * 48271) % 2147483647
      const id = random % 400
      const key = [id, String(id), -id - 0.5, `é${id}`, '__proto__'][step % 5]
      const isRemoval = random % 3 === 0
      rows = isRemoval ? rows.without(key) : rows.with(key, step)
      if (isRemoval) model.delete(key)
      else model.set(key, step)
    }
    same([Array.from(rows), rows.ids, rows.size], [[...model], [...model.keys()], model.size])
    same(
      rows.ids.map((key) => rows.get(key)),
      [...model.values()],
    )
  },

  'old versions stay, and diff tells what changed': () => {
    const before = Object.freeze(numbers(1000))
    const after = before.update(7, increment).without(8).with('new', 0).move('new', 0)
    same([before.get(7), before.size, after.ids.slice(0, 2)], [7, 1000, ['new', 0]])
    same(after.diff(before).sort(), [7, 8, 'new'])
    same([before.with(1, 1) === before, isTable(after), isTable(new Map())], [true, true, false])
    same([shallowEqual(before, numbers(1000)), shallowEqual(before, after)], [true, false])
    same(thrownBy(() => before.with(1, undefined)).name, 'TypeError')
  },

  "a row's subscribers hear of that row alone, and of no rollback": () => {
    const store = storeOf(numbers(100))
    const heard = [hear(at(store, 1)), hear(at(store, 2))]
    at(store, 1).apply(increment)()
    thrownBy(transaction(() => [put(at(store, 2), 9), fail('refused')()]))
    store.apply((rows) => rows.without(1))()
    same(heard, [[2, undefined], []])
  },

  "a query follows its rows, and ties keep the table's order": () => {
    const store = storeOf(numbers(60))
    let asked = 0
    const where = (row) => (asked++, row % 2 === 0)
    const ids = query(store, { where, orderBy: (a, b) => (a % 4) - (b % 4), offset: 13, limit: 4 })
    const heard = hear(ids)
    same([ids.read(), ids.total.read()], [[52, 56, 2, 6], 30])
    asked = 0
    put(at(store, 1), 2)
    same([heard, ids.total.read(), asked], [[[52, 56, 1, 2]], 31, 1])
  },

  'tables are saved and opened, with keys that look like marks': async () => {
    const odd = JSON.parse('{"__proto__":{"admin":true},"$table":"</script>"}')
    const [storage, opened] = [memory(), storeOf(null)]
    const store = storeOf(null)
    const saving = attach(store, storage, { serializer: tableSerializer })
    put(store, { rows: table([[1, odd]]).with('1', 'Zoë') })
    await saving.flush()
    saving.stop()
    attach(opened, storage, { serializer: tableSerializer }).stop()
    same(Array.from(opened.read().rows), [
      [1, odd],
      ['1', 'Zoë'],
    ])
    same([saving.errors, storage.getItem('app').includes('<')], [[], false])
  },
}

export const rulesOnRows = rulesOn((value) => at(storeOf(table([['a', value]])), 'a'))
