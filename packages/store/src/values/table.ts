import { TABLE, type WITH_IDS_OF, type EntryChange } from '../protocol.ts'

export type Key = string | number

export const isKey = (key: unknown): key is Key =>
  typeof key === 'string' || (typeof key === 'number' && !isNaN(key))

/** An immutable, ordered map of rows, whose versions share their structure. */
export interface Table<K extends Key, V> extends ReadonlyMap<K, V> {
  /** The keys in order. It is the same array until a key is added, removed or moved. */
  readonly ids: readonly K[]
  /** The key at a place in the order, counted from 0. It does not build `ids`. */
  keyAt(index: number): K | undefined
  /** A key's place in the order, or -1. It does not build `ids`. */
  indexOf(key: K): number
  /** Sets one row. A new key goes last, and an old one keeps its place. */
  with(key: K, row: V): Table<K, V>
  /** Sets many rows. One that `equals` the old row keeps that row's identity. */
  withAll(
    entries: Iterable<readonly [K, V]>,
    options?: { equals?: (a: V, b: V) => boolean },
  ): Table<K, V>
  /** For a refetch: these rows only, in this order. `equals` works as in `withAll`. */
  replaceAll(
    entries: Iterable<readonly [K, V]>,
    options?: { equals?: (a: V, b: V) => boolean },
  ): Table<K, V>
  /** Applies a reducer to one row. A missing key changes nothing. */
  update(key: K, reducer: (row: V) => V): Table<K, V>
  /** Removes one row. */
  without(key: K): Table<K, V>
  /** Removes many rows. */
  withoutAll(keys: Iterable<K>): Table<K, V>
  /** Moves a row to an index, or to the nearest end. A missing key changes nothing. */
  move(key: K, index: number): Table<K, V>
  /** The keys that one of the two tables lacks, or under which they hold different rows. */
  diff(other: Table<K, V>): K[]
}

/** What every table offers to the rest of the package. */
export interface Comparable<K extends Key = Key, V = unknown> extends Table<K, V> {
  /** The entries that are not shared with an earlier table. With none, all of them, in order. */
  [TABLE](earlier?: Table<K, V>): EntryChange<K, V>[]
  /** This table's rows, with the very `ids` of another. The caller has checked `haveSameIds`. */
  [WITH_IDS_OF]?(other: Table<K, V>): Table<K, V>
}

/** Whether a value is a table, even one made by another copy of the package. */
export const isTable = (value: unknown): value is Table<Key, unknown> =>
  !!(value as Partial<Comparable> | null | undefined)?.[TABLE]

/** Whether two tables have the same keys in the same order. Between versions it costs what changed. */
export const haveSameIds = (a: Table<Key, unknown>, b: Table<Key, unknown>): boolean => {
  if (a.size !== b.size) return false
  const changes = (a as Comparable)[TABLE](b)
  const moved = changes.filter(([before, after]) => before?.rank_ !== after?.rank_)
  // A released copy's tables have no `indexOf`.
  return moved.length && ![a, b].every((rows) => 'indexOf' in rows)
    ? a.ids.every((id, at) => id === b.ids[at])
    : moved.every(
        ([before, after]) => before && after && a.indexOf(after.key) === b.indexOf(after.key),
      )
}
