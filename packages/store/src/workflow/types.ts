declare global {
  // The declaration that RxJS and Redux make too. At run time the symbol may be missing.
  interface SymbolConstructor {
    readonly observable: symbol
  }
}

/** How to call off a wait. */
export type AbortOptions = { signal?: AbortSignal | undefined }

/** Receives what an observable emits. */
export interface Observer<A> {
  next: (value: A) => void
  error: (error: unknown) => void
  complete: () => void
}

/** The part of an observable that every observable library has. */
export interface Subscribable<A> {
  subscribe: (observer: Partial<Observer<A>> | ((value: A) => void)) => { unsubscribe: () => void }
}

/** An observable that RxJS's `from` and its like recognise. */
export interface InteropObservable<A> extends Subscribable<A> {
  [Symbol.observable]: () => Subscribable<A>
}
