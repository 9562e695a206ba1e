// All that copies of this package share on one page, whatever their versions. A released symbol, name
// or shape never changes: add beside it, or raise the number in the keys and give up cooperating.

import type { Commit, IO, Lens, Readable, Reducer, Store, Unsubscribe } from './core/types.ts'

/** The key of the runtime on `globalThis`, and of a store's internals on the store. */
export const KEY: unique symbol = Symbol.for('carafe.1')

/** The key of a reducer's mark. */
export const MARK: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.mark')

/** Marks a table, and names its method that lists each `EntryChange` since an earlier table. */
export const TABLE: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.table')

/** Names a table's method that gives an equal table with another's `ids`. Released tables lack it. */
export const WITH_IDS_OF: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.table.ids')

/** The key on `globalThis` that holds `true` during time travel, and while listeners react to it. */
export const TRAVELLING: unique symbol = /* @__PURE__ */ Symbol.for('carafe.time-travel.1')

/** The key on `globalThis` under which stores that `persist` keeps in one place find each other. */
export const GROUPS: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.persist')

/** The key under which a database's handle keeps what an outbox needs of it. */
export const LINK: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.database')

/** Marks an error that `refusal` made. */
export const REFUSAL: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.refusal')

/**
 * What the build makes of the shared properties that every app ships, since an app's minifier cannot
 * shorten them. Only names that end in `_` are touched, so no field of a user or of the platform is.
 */
export const SHORT_NAMES: Record<`${string}_`, string> = {
  queue_: 'q',
  queued_: 'd',
  runs_: 'r',
  inside_: 'i',
  commit_: 'c',
  listeners_: 'l',
  initial_: 'n',
  lastFailure_: 'f',
  rank_: 'a',
  // Of a connected component, which those below it find in the framework's context.
  useProps_: 'u',
  check_: 'k',
}

/** The subscriptions of one store, root or derived, and its place in the queue. */
export interface Channel {
  /** Each is called whenever the store may have changed, and finds out for itself. */
  listeners_: Set<IO<void>>
  /** 1 while it waits in the queue. Other copies may put any number above zero. */
  queued_?: number
  /** How often it has notified in the current delivery. */
  runs_: number
}

export interface Observer<S> {
  /** Absent once cancelled. */
  hear: ((commit: Commit<S>) => void) | undefined
  runs_: number
}

/** The internals of a store made by `create`. */
export interface Root<S> extends Channel {
  state: S
  initial_: S
  observers?: Set<Observer<S>>
  /** These hear of a commit at once, even inside a transaction that will fail. */
  checkers?: Set<(commit: Commit<S>) => void>
}

/** The internals of a derived store. Only parts (`at`, `focus`, `undoable`) have a `lens`. */
export interface Derivation<S> {
  readonly initial_: S
  /** The store that its creation state comes from. */
  readonly whole?: Readable<unknown>
  readonly lens?: Lens<unknown, S>
  /**
   * Present if it has no root and can be observed all the same. Gives a store made by `create` that
   * follows it until it is stopped.
   */
  readonly mirror?: () => [Store<S>, Unsubscribe]
}

export interface Runtime {
  /** Channels whose listeners are due, in the order in which they changed. */
  queue_: Channel[]
  /**
   * Present while delivery has to wait: in a listener, an observer or a transaction. It collects
   * what listeners and observers throw.
   */
  errors?: unknown[] | null
  /** Names the place that the running code is in, if `apply` is refused there. */
  inside_?: 'reducer' | 'listener loop' | false
  /** Installed once, by `transaction` or `observe`, so that `create` carries none of their code. */
  commit_?: <S>(root: Root<S>, reducer: Reducer<S>, before: S) => void
  /** Whether the copy that installed `commit_` tells a root's `checkers`. */
  tellsCheckers?: boolean
  /** Inside a transaction: how to undo each step so far. */
  journal?: IO<void>[]
  /** Commits that observers have yet to hear. */
  notices?: [Observer<unknown>, Commit<unknown>][]
  /** Whether observers are being told right now. */
  telling?: boolean
  /** A fresh object each time that a view's selector or mapper throws. See `createBinding`. */
  lastFailure_?: object
  // The default contexts are kept here too, each under its name.
}

/** A store that `persist` keeps under a key, as the others on its page and key see it. */
export interface Member {
  /** Tells it that the key has been written. A page gets no storage event for its own writes. */
  hear: IO<void>
  /** Starts its write, if that is only waiting for a microtask. */
  hurry: IO<void>
  /** Whether it has stopped, and has yet to finish writing. */
  isLeaving: IO<boolean>
}

/** The members of one key. */
export interface Group {
  /** Each with the functions to call when it leaves. */
  members: Map<Member, IO<void>[]>
  /** Settles when the last write in line has been answered. */
  line?: Promise<unknown> | undefined
}

/**
 * The groups of one storage, by key. `GROUPS` holds a WeakMap from each storage to these. Only its
 * members keep a group alive, so a store that was never stopped can still be collected.
 */
export type Groups = Map<string, { deref(): Group | undefined }>

/** Where a commit comes from, if the app did not make it: a storage, or a debugger's history. */
export type Origin = 'load' | 'time travel'

/** Copies that know no mark look for these names, and pass on nothing else of a reducer. */
export const REDUCER_NAMES: Record<Origin, string> = {
  load: '@@persist/load',
  'time travel': '@@devtools/travel',
}

/** Names an edit in the log of an optimistic store or an outbox. */
export type EditId = string | number

/** The states around what one request sent, which may be several edits, and the reducer that came back. */
export interface Reply<S = unknown> {
  before: S
  after: S
  reducer: Reducer<S>
}

/**
 * What has become of an edit, with states of the whole store that holds the log. It is `pending` until
 * it is `accepted`, or `dropped` by a refusal or a cancel. `rebased` says that an edit before it was
 * refused, and gives its states without that one.
 */
export type Outcome<S = unknown> =
  | { status: 'pending' | 'rebased'; id: EditId; before: S; after: S }
  | { status: 'accepted'; id: EditId; answer?: Reply<S> | undefined }
  | { status: 'dropped'; id: EditId }

/** What a reducer tells the stores that it passes on its way to the root. Parts pass it on unread. */
export interface Mark {
  origin?: Origin
  /** Asks a store that keeps edits in a log what becomes of this one. */
  onOutcome?: (outcome: Outcome) => void
  /** The same for older copies, which give and take a status alone. `rebased` comes before the new run. */
  onFate?: (status: Outcome['status']) => void
  /** Tells an older copy's log that this is an undo or a redo, which it must rebase. */
  isReversal?: boolean
}

export type Marked<S> = Reducer<S> & { [MARK]?: Mark | undefined }

/** A table's row in its place. Versions of a table share the entries that a change left alone. */
export interface Entry<K = string | number, V = unknown> {
  readonly key: K
  readonly row: V
  /** Grows along the table's order. It is no index: most rows keep theirs when one is moved. */
  readonly rank_: number
}

/** One key's entries in an earlier table and in a later one. At least one is there. */
export type EntryChange<K = string | number, V = unknown> = [
  before: Entry<K, V> | undefined,
  after: Entry<K, V> | undefined,
]
