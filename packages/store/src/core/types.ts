/** An effect that happens each time the function is called. The same type as fp-ts's. */
export type IO<A> = () => A

/** An asynchronous effect that starts each time the function is called. The same type as fp-ts's. */
export type Task<A> = () => Promise<A>

/** A pure step from one state to the next. It may be run more than once. */
export type Reducer<S> = (state: S) => S

/** Hears the new state after a change. */
export type Listener<S> = (state: S) => void

/** Ends a subscription at once. Calling it again does nothing. */
export type Unsubscribe = () => void

/** How a selection is compared with the one before. An fp-ts `Eq` fits as it is. */
export type Options<A> = { equals?: (a: A, b: A) => boolean }

/** A state that can be read and followed. */
export interface Readable<S> {
  /** Gives the current state. */
  read: IO<S>
  /** Once run, tells the listener of every later change. */
  subscribe: (listener: Listener<S>) => IO<Unsubscribe>
}

/** A state that can also be changed. */
export interface Store<S> extends Readable<S> {
  /** Once run, replaces the state with the reducer's result and tells the listeners. */
  apply: (reducer: Reducer<S>) => IO<void>
}

/** One committed `apply`, as `observe` reports it. */
export interface Commit<S> {
  reducer: Reducer<S>
  before: S
  after: S
}

/** How to reach a part of a whole. A monocle-ts `Lens` fits as it is. */
export interface Lens<S, A> {
  get: (whole: S) => A
  set: (part: A) => (whole: S) => S
}
