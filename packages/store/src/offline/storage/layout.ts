// What is stored in IndexedDB. docs/reference/offline.md describes it, and test/layout-1.json holds a
// sample. A change to any of these shapes needs a higher `LAYOUT`, and code that opens the old one.

import type { Patch } from '../../patch/types.ts'
import type { Table } from '../../values/table.ts'
import { newId } from './id.ts'

/** The version of the layout, which is the IndexedDB database's own version. */
export const LAYOUT = 1

/** Keeps our databases apart from those of other libraries. */
export const PREFIX = 'carafe:'

/** The key of the one record in `head`. */
export const HEAD = 0

/** An edit in an outbox. */
export interface Edit {
  /** The same in every try. */
  id: string
  /** The name that it was defined under. */
  name: string
  /** The arguments of the call. For a `writable`, the patches. */
  args: readonly unknown[]
  /** When it was made, in milliseconds since 1970. */
  madeAt: number
  /** How many tries have begun. */
  tries: number
  /** Why it still waits, or why it was refused. */
  reason?: unknown
  /** The database's `version` that its `name` and `args` are written for. */
  version: number
  /** Present once `isConfirmed` has held for it. */
  isConfirmed?: true
}

/** A time during which no further try of an edit starts. */
export interface Claim {
  /** The edit's id. */
  id: string
  /** When the last try began. */
  from: number
  until: number
  /** The tab whose try is under way. A pause between two tries has none. */
  writer?: string
}

/** The outbox's share of a database, which is kept whether or not a tab has an outbox. */
export interface Edits {
  waiting: Table<string, Edit>
  refused: Table<string, Edit>
  claim?: Claim | undefined
}

/** All that a database holds. */
export interface Contents<S> extends Edits {
  state: S
}

/** Each recent writer, with the number of its last stored update. The latest comes first. */
export type Writers = [writer: string, upTo: number][]

/** Names the snapshot that the log builds on. */
export interface Head {
  /** Changes with every clear. */
  epoch: string
  /** The snapshot's id. There is none in a new database or after a clear, and no `version` either. */
  id?: string
  version?: number
  /** The last log entry that is part of the snapshot. */
  seq: number
  /** Roughly how many bytes the snapshot takes. */
  size: number
  /** The sizes of all log entries up to `seq`, added up. */
  logged: number
  writers: Writers
  /** Present until the first state is written. */
  isNew?: true
  /** The id of the snapshot that a tab is writing. */
  next?: string
}

/** A place in a stored value where a table, or a Map or Set with a table in it, has to be rebuilt. */
export type Slot = [container: object, key: string | number, kind: string]

/** A piece of a snapshot. */
export interface Chunk {
  /** The snapshot's id. */
  id: string
  /** 0 for the queue, 1 for the state, and from 2 on the number of a table. */
  part: number
  keys: (string | number)[]
  values: unknown[]
  slots: Slot[]
}

/** One write. */
export interface LogEntry {
  /** Its key, which IndexedDB counts up. */
  seq: number
  /** If present, the entry counts only if it directly follows the one with this `seq`. */
  follows?: number | undefined
  /** If present, the writer's page was leaving, and gives up its claim. */
  leaves?: true
  epoch: string
  version: number
  writer: string
  /** The number of the writer's last update in it. An entry that brings no higher one is a duplicate. */
  upTo?: number | undefined
  /** Their paths start at `Contents`. */
  patches: Patch[]
  slots: Slot[]
  size: number
}

/** An entry before it is packed and has a key. */
export type Draft = Omit<LogEntry, 'seq'>

/** What a leaving page puts in localStorage as JSON, under `carafe:<name>:<writer>`. */
export interface Parked {
  layout: number
  /** The head of a clear that comes before the writes. */
  cleared?: Head | undefined
  /** Drafts, in the form of `text.ts`. */
  writes: unknown[]
}

/** The head of a database that holds nothing. */
export const blankHead = (): Head => ({ epoch: newId(), seq: 0, size: 0, logged: 0, writers: [] })
