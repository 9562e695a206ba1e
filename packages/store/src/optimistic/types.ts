import type { IO, Readable, Reducer, Store, Task } from '../core/types.ts'

/** Attempts with the same key reach the server in order. */
export type AttemptKey = string | number | undefined

/** What the server has to say: how to change the confirmed state, or nothing if the guess was right. */
export type Answer<S> = Promise<Reducer<S> | void>

/** The state before and after an edit. */
export interface Change<S> {
  before: S
  after: S
}

/** The options of `attempt`. */
export interface AttemptOptions<S> {
  /** Attempts with the same key, or with none, work one after another. Others run side by side. */
  key?: string | number | undefined
  /** Tells that a push has brought the change before the answer has. The guess then goes. */
  isConfirmed?: ((state: S) => boolean) | undefined
}

/** The options of `writable`. */
export interface WritableOptions<S> {
  /** Sends all the edits that wait behind a running send as one. For typing and dragging. */
  coalesce?: boolean | undefined
  /** Hears of a send that failed, once its edit has been taken back. `console.error` by default. */
  onError?: ((error: unknown, change: Change<S>) => void) | undefined
}

/** The state to show: the pending guesses, replayed in order on the confirmed state. */
export interface Optimistic<S> extends Readable<S> {
  /** Once run, shows the guess and does the work. If the work fails, the guess goes and the Task rejects. */
  attempt: (
    guess: Reducer<S>,
    work: (signal: AbortSignal) => Promise<Reducer<S> | void>,
    options?: AttemptOptions<S>,
  ) => Task<void>
  /** The shown state as a store, whose every `apply` is an attempt that calls `send`. */
  writable: (
    send: (change: Change<S>, signal: AbortSignal) => Promise<Reducer<S> | void>,
    options?: WritableOptions<S>,
  ) => Store<S>
  /** The key of each attempt that has not settled, oldest first. */
  pending: Readable<readonly (string | number | undefined)[]>
  /** Aborts all work and drops all guesses. Their Tasks resolve. */
  cancel: IO<void>
}
