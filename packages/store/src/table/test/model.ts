import fc, { type Arbitrary } from 'fast-check'
import type { Table } from '../index.ts'

type Key = string | number
type Row = { n: number }
type Rows = [Key, Row][]

/** One change, made to a table and to its model: a plain list of entries. */
export interface Operation {
  name: string
  onTable: (table: Table<Key, Row>) => Table<Key, Row>
  onModel: (rows: Rows) => Rows
}

const key = fc.constantFrom<Key>('a', 'b', 'c', 'd', 'e', 'f', '', '1', 1, 2, 1.5, '__proto__')
const row = fc.integer({ min: 0, max: 5 }).map((n) => ({ n }))
const entries = fc.array(fc.tuple(key, row), { maxLength: 8 })
const equals = (a: Row, b: Row): boolean => a.n === b.n

const merge = (base: Rows, added: Rows, earlier: Rows): Rows => {
  const map = new Map(base)
  for (const [id, value] of added) {
    const old = new Map(earlier).get(id)
    map.set(id, old && equals(old, value) ? old : value)
  }
  return [...map]
}

const named = (name: string, args: unknown, operation: Omit<Operation, 'name'>): Operation => ({
  name: `${name} ${JSON.stringify(args)}`,
  ...operation,
})

export const operation: Arbitrary<Operation> = fc.oneof(
  fc.tuple(key, row).map((entry) =>
    named('with', entry, {
      onTable: (table) => table.with(...entry),
      onModel: (rows) => merge(rows, [entry], []),
    }),
  ),
  fc.tuple(key, row).map(([id, value]) =>
    named('update', [id, value], {
      onTable: (table) => table.update(id, () => value),
      onModel: (rows) => rows.map(([other, old]) => [other, other === id ? value : old]),
    }),
  ),
  fc.tuple(entries, fc.boolean()).map(([added, compares]) =>
    named('withAll', [added, compares], {
      onTable: (table) => table.withAll(added, compares ? { equals } : undefined),
      onModel: (rows) => merge(rows, added, compares ? rows : []),
    }),
  ),
  entries.map((fetched) =>
    named('replaceAll', fetched, {
      onTable: (table) => table.replaceAll(fetched, { equals }),
      onModel: (rows) => merge([], fetched, rows),
    }),
  ),
  fc.array(key, { maxLength: 3 }).map((ids) =>
    named('without', ids, {
      onTable: (table) => (ids.length === 1 ? table.without(ids[0]!) : table.withoutAll(ids)),
      onModel: (rows) => rows.filter(([id]) => !ids.includes(id)),
    }),
  ),
  fc.tuple(key, fc.integer({ min: -2, max: 12 })).map(([id, index]) =>
    named('move', [id, index], {
      onTable: (table) => table.move(id, index),
      onModel: (rows) => {
        const others = rows.filter(([other]) => other !== id)
        others.splice(Math.max(0, index), 0, ...rows.filter(([other]) => other === id))
        return others
      },
    }),
  ),
)
