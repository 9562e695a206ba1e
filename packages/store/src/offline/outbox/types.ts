import type { IO, Readable, Reducer, Store } from '../../core/types.ts'
import type { Patch } from '../../patch/types.ts'
import type { Table } from '../../values/table.ts'
import type { Edit } from '../storage/layout.ts'

/** When and how edits are sent. */
export interface OutboxOptions {
  /** Edits are sent only while this holds, as while the user is signed in. */
  when?: Readable<boolean> | undefined
  /** How many milliseconds one try may take. 30,000 by default. */
  timeout?: number | undefined
  /** Rewrites an edit that was made under an older `version`. By default it stays as it is. */
  migrate?: ((edit: Edit, version: number) => Pick<Edit, 'name' | 'args'>) | undefined
  /** Hears of a result, or a migration, that cannot be used. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined
}

/** What `send` is told about one try. */
export interface Delivery<S> {
  /** The same in every try of an edit. A server that remembers it applies the edit exactly once. */
  id: string
  /** Aborts after the time-out, and when the answer can no longer count. */
  signal: AbortSignal
  /** The confirmed state. */
  before: S
  /** The confirmed state with this edit on it. */
  after: S
}

/** Resolves with how the confirmed state changes, or with nothing if the edit's own reducer is right. */
export type Send<S, A> = (args: A, delivery: Delivery<S>) => Promise<Reducer<S> | void>

/** The options of `define` and `writable`. */
export interface EditOptions<S> {
  /** Tells that a push has brought the edit before its answer has. It is then hidden, and still sent. */
  isConfirmed?: ((state: S, id: string) => boolean) | undefined
}

/** How sending stands. */
export type OutboxStatus = 'loading' | 'idle' | 'sending' | 'retrying' | 'paused' | 'stopped'

/** The state to show: the confirmed one, with the waiting edits on top. */
export interface Outbox<S> extends Readable<S> {
  /** Names a kind of edit, and gives the function that makes one. */
  define: <A extends unknown[]>(
    name: string,
    reducer: (...args: A) => Reducer<S>,
    send: Send<S, A>,
    options?: EditOptions<S>,
  ) => (...args: A) => IO<void>
  /** The shown state as a store, whose every `apply` is an edit that is kept as its patches. */
  writable: (name: string, send: Send<S, readonly Patch[]>, options?: EditOptions<S>) => Store<S>
  /** The edits that have no answer yet, oldest first. */
  waiting: Readable<Table<string, Edit>>
  /** The edits that the server has said no to, until they are retried or discarded. */
  refused: Readable<Table<string, Edit>>
  /** It is `'loading'` on a server and while hydrating. */
  status: Readable<OutboxStatus>
  /** Puts a refused edit last in line, under a new id. With no id, ends the pause before the next try. */
  retry: (id?: string) => IO<void>
  /** Drops a waiting or a refused edit. One that has been tried may have reached the server. */
  discard: (id: string) => IO<void>
}

/** A kind of edit, as this tab knows it. */
export interface Definition<S> extends EditOptions<S> {
  reducerOf: (args: readonly unknown[]) => Reducer<S>
  send: Send<S, never>
  /** Whether its arguments are patches. */
  isWritable: boolean
}

/** Gives nothing for an edit that this tab can neither show nor send. */
export type Definitions<S> = (edit: Edit) => Definition<S> | undefined
