import type { Commit, IO, Lens, Readable, Reducer, Store, Unsubscribe } from './types.ts'
import type { Channel } from './channel.ts'

/**
 * Every copy of this package on a page finds the runtime, and a store's internals, under this key.
 * The shapes in this file are therefore a protocol: change them incompatibly, and raise the number.
 * The build shortens some of their property names, by the table in tsdown.config.ts.
 */
export const KEY: unique symbol = Symbol.for('carafe.1')

export interface Observer<S> {
  /** Absent once cancelled. */
  hear: ((commit: Commit<S>) => void) | undefined
  runs: number
}

/** The internals of a store made by `create`. */
export interface Root<S> extends Channel {
  state: S
  initial: S
  observers?: Set<Observer<S>>
}

/** The internals of a derived store. Only parts (`at`, `focus`, `undoable`) have a `lens`. */
export interface Derivation<S> {
  readonly initial: S
  /** The store that its creation state comes from. */
  readonly whole?: Readable<unknown>
  readonly lens?: Lens<unknown, S>
  /**
   * Present if it has no root and can be observed all the same, as the result of `optimistic` can.
   * Gives a store made by `create` that follows it until it is stopped.
   */
  readonly mirror?: () => [Store<S>, Unsubscribe]
}

interface Runtime {
  /** Channels whose listeners are due, in the order in which they changed. */
  queue: Channel[]
  /**
   * Present while delivery has to wait: in a listener, an observer or a transaction. It collects
   * what listeners and observers throw.
   */
  errors?: unknown[] | null
  /** Names the place that the running code is in, if `apply` is refused there. */
  inside?: 'reducer' | 'listener loop' | false
  /** Installed by `transaction` and `observe`, so that `create` carries none of their code. */
  commit?: <S>(root: Root<S>, reducer: Reducer<S>, before: S) => void
  /** Inside a transaction: how to undo each step so far. */
  journal?: IO<void>[]
  /** Commits that observers have yet to hear. */
  notices?: [Observer<unknown>, Commit<unknown>][]
  /** Whether observers are being told right now. */
  telling?: boolean
  /** A fresh object each time that a view's selector or mapper throws. See `createBinding`. */
  lastFailure?: object
}

export const runtime: Runtime = ((globalThis as { [KEY]?: Runtime })[KEY] ??= { queue: [] })

/** A foreign source, written by hand or backed by Redux, has no internals. */
export const internalsOf = <S>(source: Readable<S>): Root<S> | Derivation<S> | undefined =>
  (source as { [KEY]?: Root<S> | Derivation<S> })[KEY]

/**
 * The state behind markup from a server. On the server that is the current state. In a browser it is
 * the state that the store was created with, or what follows from it.
 */
export const serverState = <S>(source: Readable<S> & { [KEY]?: Derivation<S> }): S =>
  typeof document === 'undefined' || !source[KEY] ? source.read() : source[KEY].initial
