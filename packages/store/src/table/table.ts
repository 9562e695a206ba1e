import { TABLE } from '../protocol.ts'
import type { Options, Reducer } from '../core/types.ts'
import { describe, isFunction } from '../values/kinds.ts'
import { isTable, type Key, type Table } from '../values/table.ts'
import { assertIterable, assertKey, assertOptionalFunction, demand, isKey } from './checks.ts'
import {
  changesBetween,
  draftOf,
  find,
  MAX_REACH,
  moveLeaf,
  replace,
  setRow,
  type Contents,
} from './contents.ts'
import { leavesOf, type Pair } from './trie.ts'

type Row = readonly [Key, unknown]

const shownRows = new WeakMap<object, Row[]>()

/**
 * A table's one visible property, for tools that look at properties: consoles, and test runners'
 * deep equality. It costs nothing until it is read.
 */
const ROWS: PropertyDescriptor = {
  enumerable: true,
  get(this: SharedTable) {
    if (!shownRows.has(this)) shownRows.set(this, [...this])
    return shownRows.get(this)
  },
}

/** Writes rows into a draft. Those that equal the rows of `earlier` give way to them. */
const fill = (
  draft: Contents,
  entries: Iterable<Row>,
  earlier: SharedTable,
  options?: Options<unknown>,
): Contents => {
  assertIterable(entries, 'entries')
  demand(typeof (options ?? {}) === 'object', 'options', '{ equals }', options)
  const equals = options?.equals
  assertOptionalFunction(equals, 'equals')
  for (const entry of entries) {
    demand(Array.isArray(entry), 'entry', '[key, row]', entry)
    const [key, row] = entry
    assertKey(key)
    if (row === undefined) {
      throw TypeError(`Row ${describe(key)} cannot be undefined. To remove it, use without`)
    }
    const old = equals && earlier.get(key)
    setRow(draft, key, old !== undefined && equals!(old, row) ? old : row)
  }
  return draft
}

class SharedTable implements Table<Key, unknown> {
  readonly #contents: Contents

  constructor(contents: Contents) {
    this.#contents = contents
    // Frozen, so that Immer and Redux Toolkit do not walk through the rows after every write.
    Object.freeze(Object.defineProperty(this, 'rows', ROWS))
  }

  /** The table that an edit has led to: this one, if nothing has changed. */
  #after(draft: Contents): SharedTable {
    if (draft.byKey === this.#contents.byKey) return this
    const next = new SharedTable(draft)
    return draft.reach < MAX_REACH ? next : (table(next) as SharedTable)
  }

  get size(): number {
    return this.#contents.size
  }

  get ids(): readonly Key[] {
    return this.#contents.idsIn(this.#contents.byRank)
  }

  get(key: Key): unknown {
    return isKey(key) ? find(this.#contents, key)?.row : undefined
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined
  }

  with(key: Key, row: unknown): SharedTable {
    return this.#after(fill(draftOf(this.#contents), [[key, row]], this))
  }

  withAll(entries: Iterable<Row>, options?: Options<unknown>): SharedTable {
    const next = this.#after(fill(draftOf(this.#contents), entries, this, options))
    // A key that comes twice may have ended on its old row.
    return next.size > this.size || next.diff(this).length ? next : this
  }

  replaceAll(entries: Iterable<Row>, options?: Options<unknown>): SharedTable {
    const fresh = new SharedTable(fill(draftOf(), entries, this, options))
    // Unless the order has changed, editing this table gives the same rows, and shares more.
    const edited = this.withoutAll(this.ids.filter((key) => !fresh.has(key))).withAll(fresh)
    return edited.ids.every((key, at) => key === fresh.ids[at]) ? edited : fresh
  }

  update(key: Key, reducer: Reducer<unknown>): SharedTable {
    demand(isFunction(reducer), 'reducer', 'a function', reducer)
    assertKey(key)
    return this.has(key) ? this.with(key, reducer(this.get(key))) : this
  }

  without(key: Key): SharedTable {
    return this.withoutAll([key])
  }

  withoutAll(keys: Iterable<Key>): SharedTable {
    assertIterable(keys, 'keys')
    const draft = draftOf(this.#contents)
    for (const key of keys) {
      assertKey(key)
      const leaf = find(draft, key)
      if (leaf) replace(draft, leaf, undefined)
    }
    return this.#after(draft)
  }

  move(key: Key, index: number): SharedTable {
    demand(Math.floor(index) === index, 'index', 'a whole number', index)
    assertKey(key)
    const draft = draftOf(this.#contents)
    const leaf = find(draft, key)
    if (leaf) moveLeaf(draft, leaf, index)
    return this.#after(draft)
  }

  diff(other: Table<Key, unknown>): Key[] {
    demand(isTable(other), 'other', 'a table', other)
    return (
      this[TABLE](other)
        .filter(([before, after]) => !Object.is(before?.row, after?.row))
        .map(([before, after]) => (after ?? before)!)
        // The hash is random, and no answer may depend on it.
        .sort((a, b) => a.rank_ - b.rank_ || +this.has(a.key) - +this.has(b.key))
        .map(({ key }) => key)
    )
  }

  [TABLE](earlier?: Table<Key, unknown>): Pair[] {
    if (!earlier) return leavesOf(this.#contents.byRank).map((leaf) => [undefined, leaf])
    // Another copy of the package hashes in its own way.
    const own = earlier instanceof SharedTable ? earlier : (table(earlier) as SharedTable)
    return changesBetween(own.#contents, this.#contents)
  }

  keys(): MapIterator<Key> {
    return this.ids.values()
  }

  values(): MapIterator<unknown> {
    return Array.from(this, ([, row]) => row).values()
  }

  entries(): MapIterator<[Key, unknown]> {
    return leavesOf(this.#contents.byRank)
      .map(({ key, row }): [Key, unknown] => [key, row])
      .values()
  }

  forEach(visit: (row: unknown, key: Key, table: this) => void, thisArg?: unknown): void {
    for (const [key, row] of this) visit.call(thisArg, row, key, this)
  }

  [Symbol.iterator](): MapIterator<[Key, unknown]> {
    return this.entries()
  }

  /** Node, Deno and Bun print what this gives. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return { table: new Map(this) }
  }
}

/**
 * Makes an immutable, ordered map of rows. Its versions share their structure, so writing a row and
 * comparing two versions are cheap at any size.
 *
 * @example
 * const todos = table(list.map((todo) => [todo.id, todo]))
 * todos.update('a1', (todo) => ({ ...todo, done: true }))
 */
export const table = <K, V>(
  // With no constraint on `K`, keys that are written as literals widen to `string` or `number`.
  entries: Iterable<readonly [K, V]> & Iterable<Row> = [],
): Table<K & Key, V> => new SharedTable(draftOf()).withAll(entries) as Table<Key, unknown> as never
