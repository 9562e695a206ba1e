import { TABLE, WITH_IDS_OF, type Entry, type EntryChange } from '../protocol.ts'
import type { Options, Reducer } from '../core/types.ts'
import { describe } from '../values/kinds.ts'
import { isKey, isTable, type Comparable, type Key, type Table } from '../values/table.ts'
import { changesBetween, pairUp } from './changes.ts'
import {
  assertCallback,
  assertIndex,
  assertIterable,
  assertKey,
  assertOptionalCallback,
  demand,
} from './checks.ts'
import { contentsOf, draftOf, find, insertAt, replace, setRow, type Contents } from './contents.ts'
import { entryAt, indexOfRank, slice, type Tree } from './tree.ts'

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

const assertRow = (key: Key, row: unknown): void => {
  assertKey(key)
  if (row === undefined) {
    throw TypeError(`Row ${describe(key)} cannot be undefined. To remove it, use without`)
  }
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
  assertOptionalCallback(equals, 'equals')
  for (const entry of entries) {
    demand(Array.isArray(entry), 'entry', '[key, row]', entry)
    const { 0: key, 1: row } = entry
    assertRow(key, row)
    const old = equals && earlier.get(key)
    setRow(draft, key, old !== undefined && equals!(old, row) ? old : row)
  }
  return draft
}

/** How many entries an iterator fetches at a time. */
const BATCH = 128

function* walk<A>(tree: Tree, pick: (entry: Entry) => A): Generator<A, undefined> {
  for (let at = 0; at < tree.size; at += BATCH) {
    for (const entry of slice(tree, at, at + BATCH)) yield pick(entry)
  }
}

class SharedTable implements Comparable {
  readonly #contents: Contents

  constructor(contents: Contents) {
    this.#contents = contents
    // Frozen, so that Immer and Redux Toolkit do not walk through the rows after every write.
    Object.freeze(Object.defineProperty(this, 'rows', ROWS))
  }

  static treeIn(rows: Table<Key, unknown>): Tree {
    return (rows instanceof SharedTable ? rows : (table(rows) as SharedTable)).#contents.tree
  }

  /** The table that an edit has led to: this one, if nothing has changed. */
  #after(draft: Contents): SharedTable {
    return draft.tree === this.#contents.tree ? this : new SharedTable(draft)
  }

  #iterate<A>(pick: (entry: Entry) => A): MapIterator<A> {
    // With no `return`, it can go on after a loop has left it, as a Map's iterator can.
    return Object.assign(walk(this.#contents.tree, pick), { return: undefined })
  }

  get size(): number {
    return this.#contents.tree.size
  }

  get ids(): readonly Key[] {
    const { order, tree } = this.#contents
    return (order.ids ??= Object.freeze(slice(tree).map(({ key }) => key)))
  }

  get(key: Key): unknown {
    return isKey(key) ? find(this.#contents, key)?.row : undefined
  }

  has(key: Key): boolean {
    return this.get(key) !== undefined
  }

  keyAt(index: number): Key | undefined {
    assertIndex(index)
    return entryAt(this.#contents.tree, index)?.key
  }

  indexOf(key: Key): number {
    const entry = isKey(key) && find(this.#contents, key)
    return entry ? indexOfRank(this.#contents.tree, entry.rank_) : -1
  }

  with(key: Key, row: unknown): SharedTable {
    assertRow(key, row)
    const draft = draftOf(this.#contents)
    setRow(draft, key, row)
    return this.#after(draft)
  }

  withAll(entries: Iterable<Row>, options?: Options<unknown>): SharedTable {
    const next = this.#after(fill(draftOf(this.#contents), entries, this, options))
    // A key that comes twice may have ended on its old row.
    return next.size > this.size || next.diff(this).length ? next : this
  }

  replaceAll(entries: Iterable<Row>, options?: Options<unknown>): SharedTable {
    const fresh = new SharedTable(fill(contentsOf([]), entries, this, options))
    // Unless the order has changed, editing this table gives the same rows, and shares more.
    const edited = this.withoutAll(this.ids.filter((key) => !fresh.has(key))).withAll(fresh)
    return edited.ids.every((key, at) => key === fresh.ids[at]) ? edited : fresh
  }

  update(key: Key, reducer: Reducer<unknown>): SharedTable {
    assertCallback(reducer, 'reducer')
    assertKey(key)
    const row = this.get(key)
    return row === undefined ? this : this.with(key, reducer(row))
  }

  without(key: Key): SharedTable {
    return this.withoutAll([key])
  }

  withoutAll(keys: Iterable<Key>): SharedTable {
    assertIterable(keys, 'keys')
    const draft = draftOf(this.#contents)
    for (const key of keys) {
      assertKey(key)
      const entry = find(draft, key)
      if (entry) replace(draft, entry, undefined)
    }
    return this.#after(draft)
  }

  move(key: Key, index: number): SharedTable {
    assertIndex(index)
    assertKey(key)
    const entry = find(this.#contents, key)
    const to = Math.max(0, Math.min(index, this.size - 1))
    if (!entry || indexOfRank(this.#contents.tree, entry.rank_) === to) return this
    const draft = draftOf(this.#contents)
    replace(draft, entry, undefined)
    insertAt(draft, to, entry)
    return new SharedTable(draft)
  }

  diff(other: Table<Key, unknown>): Key[] {
    demand(isTable(other), 'other', 'a table', other)
    return this[TABLE](other)
      .filter(([before, after]) => !Object.is(before?.row, after?.row))
      .sort((a, b) => (a[1] ?? a[0])!.rank_ - (b[1] ?? b[0])!.rank_ || +!b[1] - +!a[1])
      .map(([before, after]) => (after ?? before)!.key)
  }

  [TABLE](earlier?: Table<Key, unknown>): EntryChange[] {
    const { tree } = this.#contents
    return earlier ? changesBetween(treeIn(earlier), tree) : pairUp([], slice(tree))
  }

  [WITH_IDS_OF](other: Table<Key, unknown>): SharedTable {
    const own = this.#contents
    const { order } = other instanceof SharedTable ? other.#contents : own
    return order === own.order ? this : new SharedTable({ ...own, order })
  }

  keys(): MapIterator<Key> {
    return this.#iterate(({ key }) => key)
  }

  values(): MapIterator<unknown> {
    return this.#iterate(({ row }) => row)
  }

  entries(): MapIterator<[Key, unknown]> {
    return this.#iterate(({ key, row }) => [key, row])
  }

  forEach(visit: (row: unknown, key: Key, table: this) => void, thisArg?: unknown): void {
    assertCallback(visit, 'callback')
    for (const { key, row } of slice(this.#contents.tree)) visit.call(thisArg, row, key, this)
  }

  [Symbol.iterator](): MapIterator<[Key, unknown]> {
    return this.entries()
  }

  /** Node, Deno and Bun print what this gives. */
  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return { table: new Map(this) }
  }
}

/** The table of contents that nobody is going to edit any more. */
export const tableOf = (contents: Contents): Comparable => new SharedTable(contents)

/** The tree of any table. For another copy's, one is built. */
export const treeIn = (rows: Table<Key, unknown>): Tree => SharedTable.treeIn(rows)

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
): Table<K & Key, V> =>
  new SharedTable(contentsOf([])).withAll(entries) as Table<Key, unknown> as never
