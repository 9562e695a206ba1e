import { deepStrictEqual, ok, strictEqual } from 'node:assert'
import type { Readable } from '../../core/types.ts'
import { SHORT_NAMES, TABLE, type Entry } from '../../protocol.ts'
import { isTable, type Comparable, type Key, type Table } from '../../values/table.ts'
import * as fromSource from '../index.ts'

type Row = { n: number }
type Pairs<V> = [Key, V][]
type Rows = Readable<Table<Key, Row>>

/** One store of a chain of operators, and the plain computation of what it should hold. */
export interface Link {
  live: Readable<unknown>
  plain: () => unknown
}

/** A row on which every function of the chain throws. */
export const POISON: Row = {
  get n(): number {
    throw Error('poisoned')
  },
}

const keyOf = ({ n }: Row): Key | null => (n < 6 ? (['a', 1, 'b', null, '1', 1][n] ?? null) : n)
const combine = ({ n }: Row, related?: Row): number | undefined =>
  related?.n === 0 ? undefined : n + (related?.n ?? 0)
const halve = ({ n }: Row): number | undefined => (n % 3 ? n >> 1 : undefined)
const tagsOf = (n: number): Key | Key[] | undefined =>
  [undefined, 'B', [10, 'a', 10], [], ['a', 9, 'B'], 9][n % 6]
const descending = (a: number, b: number): number => b - a

const pairsIn = <V>(state: unknown): Pairs<V> => (isTable(state) ? ([...state] as Pairs<V>) : [])

const mapped = <V, W>(pairs: Pairs<V>, convert: (row: V) => W | undefined): Pairs<W> =>
  pairs.flatMap(([key, row]) => (convert(row) === undefined ? [] : [[key, convert(row)!]]))

const grouped = <V>(pairs: Pairs<V>, groupOf: (row: V) => unknown): Pairs<Pairs<V>> => {
  const groupsOf = (row: V): Key[] => [groupOf(row) ?? []].flat() as Key[]
  const keys = [...new Set(pairs.flatMap(([, row]) => groupsOf(row)))]
  const numbers = keys.filter((key) => typeof key === 'number').sort((a, b) => a - b)
  const strings = keys.filter((key) => typeof key === 'string').sort()
  return [...numbers, ...strings].map((key) => [
    key,
    pairs.filter(([, row]) => groupsOf(row).includes(key)),
  ])
}

const sortedIds = (pairs: Pairs<number>): Key[] =>
  pairs.toSorted((a, b) => descending(a[1], b[1])).map(([key]) => key)

/** Every operator, on the sources and on each other's results. */
export const chainOn = (
  rows: Rows,
  others: Rows,
  operators: typeof fromSource = fromSource,
): Link[] => {
  const { groupBy, join, mapRows, query, summary } = operators
  const source = (): Pairs<Row> => pairsIn(rows.read())
  const joined = join(rows, others, keyOf, combine)
  const plainJoined = (): Pairs<number> => {
    const related = new Map<Key | null, Row>(pairsIn(others.read()))
    return mapped(source(), (row) => combine(row, related.get(keyOf(row))))
  }
  const byTag = groupBy(joined, tagsOf)
  // Joining text is not commutative, so this sees the order too.
  const listed = summary({ empty: '', concat: (a, b) => a + b }, (n: number) => `${n},`)
  const byKey = groupBy(rows, keyOf)
  const withPeers = join(rows, byKey, keyOf, (_, peers) => peers?.size)
  return [
    { live: mapRows(rows, halve), plain: () => mapped(source(), halve) },
    { live: byKey, plain: () => grouped(source(), keyOf) },
    { live: joined, plain: plainJoined },
    { live: byTag, plain: () => grouped(plainJoined(), tagsOf) },
    {
      live: mapRows(byTag, listed),
      plain: () =>
        mapped(grouped(plainJoined(), tagsOf), (group) => group.map(([, n]) => `${n},`).join('')),
    },
    {
      live: withPeers,
      plain: () => {
        const groups = new Map<Key | null, Pairs<Row>>(grouped(source(), keyOf))
        return mapped(source(), (row) => groups.get(keyOf(row))?.length)
      },
    },
    { live: query(joined, { orderBy: descending }), plain: () => sortedIds(plainJoined()) },
    {
      live: query(joined, { orderBy: descending, offset: 2, limit: 3 }),
      plain: () => sortedIds(plainJoined()).slice(2, 5),
    },
  ]
}

/** A built package has the short name. */
const rankOf = (entry: Entry): number => entry.rank_ ?? entry[SHORT_NAMES.rank_ as 'rank_']

/** A value with each table as a list of pairs. It checks on the way that the table is a sound one. */
const unfold = (value: unknown): unknown => {
  if (!isTable(value)) return value
  const entries = (value as Comparable)[TABLE]().map(([, entry]) => entry!)
  strictEqual(value.size, entries.length)
  return entries.map((entry, at) => {
    const { key, row } = entry
    ok(!at || rankOf(entries[at - 1]!) < rankOf(entry), 'ranks grow along the order')
    strictEqual(value.ids[at], key)
    strictEqual(value.indexOf(key), at)
    strictEqual(value.get(key), row)
    return [key, unfold(row)]
  })
}

export const expectRight = (chain: Link[]): void => {
  for (const { live, plain } of chain) deepStrictEqual(unfold(live.read()), plain())
}

const isSame = (a: unknown, b: unknown): boolean => {
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]))
  }
  return isTable(a) && isTable(b) ? isSame([...a], [...b]) : a === b
}

/** Whatever holds the same rows in the same order is the same object: a result, its groups, their ids. */
export const expectKept = (before: unknown, after: unknown): void => {
  strictEqual(before === after, isSame(before, after))
  if (!isTable(before) || !isTable(after)) return
  expectKept(before.ids, after.ids)
  for (const [key, row] of after) expectKept(before.get(key), row)
}
