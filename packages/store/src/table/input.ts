import { TABLE, type Entry, type EntryChange } from '../protocol.ts'
import type { Readable } from '../core/types.ts'
import { isMap } from '../values/built-ins.ts'
import { isTable, type Comparable, type Key, type Table } from '../values/table.ts'
import { pairUp } from './changes.ts'
import { demand } from './checks.ts'

type TableIn<S> = Extract<S, Table<Key, unknown>>

/** A store whose state is a table at least some of the time. */
export type TableSource<S> = Readable<S> & ([TableIn<S>] extends [never] ? never : unknown)
/** The keys of the tables among a state's types. */
export type KeyIn<S> = TableIn<S> extends ReadonlyMap<infer K extends Key, unknown> ? K : never
/** The rows of the tables among a state's types. */
export type RowIn<S> = TableIn<S> extends ReadonlyMap<unknown, infer V> ? V : never

/** A table of any copy of the package, or nothing for a state that has no rows. */
export type Input = Comparable | undefined

/** A state such as `'Loading'` has no rows. An array or a Map has some, so it is a mistake. */
export const tableIn = (state: unknown): Input => {
  if (isTable(state)) return state as Comparable
  demand(!Array.isArray(state) && !isMap(state), 'The state', 'a table', state)
  return undefined
}

const entriesOf = (rows: Input): Entry[] => rows?.[TABLE]().map(([, entry]) => entry!) ?? []

/** What has changed from one input to the next. Each entry is the very one that its table holds. */
export const changesSince = (earlier: Input, rows: Input): EntryChange[] => {
  if (earlier === rows) return []
  // Tables of two copies of the package have no entries in common.
  return rows && (!earlier || earlier.constructor === rows.constructor)
    ? rows[TABLE](earlier)
    : pairUp(entriesOf(earlier), entriesOf(rows))
}

/** Whether a row has only been moved, and so needs no second look. */
export const keepsRow = ([before, after]: EntryChange): boolean =>
  Object.is(before?.row, after?.row)
