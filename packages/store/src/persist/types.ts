import type { IO, Readable, Unsubscribe } from '../core/types.ts'

/** Where text is kept. Each method may answer at once or with a promise. Web Storage fits. */
export interface PersistStorage {
  /** Gives the text, or `null` or `undefined` if the key holds none. */
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>
  setItem(key: string, text: string): unknown
  /** Lets `clear` remove the copies that were kept of unreadable texts. */
  removeItem?(key: string): unknown
  /**
   * Runs `work` while no other tab runs any for this key, as `navigator.locks.request` does. Each
   * write then reads the key first, so tabs that write at once lose nothing.
   */
  withLock?(key: string, work: () => Promise<void>): PromiseLike<unknown>
  /** Calls `onChange` whenever someone else may have written the key, which is then read again. */
  subscribe?(key: string, onChange: () => void): Unsubscribe
}

/** Turns values into text and back. `superjson` and `devalue` fit. */
export interface Serializer {
  stringify(value: unknown): string
  parse(text: string): unknown
}

/** Where and how a state is saved. */
export interface PersistOptions<S> {
  /** The name under which the state is stored. */
  key: string
  /** `localStorage` by default. */
  storage?: PersistStorage | undefined
  /** The version of the state's shape: a whole number, 0 by default. */
  version?: number | undefined
  /** Brings a state saved by an older version up to this one. */
  migrate?: ((state: unknown, from: number) => S) | undefined
  /** Checks a loaded state, after any migration, and throws to refuse it. A schema's `parse` fits. */
  decode?: ((state: unknown) => S) | undefined
  /** Combines a loaded state, after `migrate` and `decode`, with the defaults. `withDefaults` fits. */
  merge?: ((loaded: S, defaults: S) => S) | undefined
  /** Gives the state for `merge` and `clear`. By default, the one that the store was created with. */
  defaults?: IO<S> | undefined
  /** Opens a text under the key that is not in Carafe's format, and throws to refuse it. */
  adopt?: ((text: string) => S) | undefined
  /** Runs in every tab that a clear reaches, once the store has gone to its defaults. */
  onClear?: IO<void> | undefined
  /** JSON by default, which refuses the values that it would damage. */
  serializer?: Serializer | undefined
  /** How many milliseconds a change waits, so that later ones share its write. 0 by default. */
  throttle?: number | undefined
  /** Hears of every failure. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined
}

/** The controls for loading and saving. `persist` gives these and more: see `PersistHandle`. */
export interface Persistence {
  /** Resolves once loading has settled, well or badly. It never rejects. */
  ready: Promise<void>
  /** Writes what is unsaved now, and resolves when the storage has answered. It never rejects. */
  flush: () => Promise<void>
  /** Writes what is unsaved and detaches. Calling it again does nothing. */
  stop: IO<void>
}

/** `'failed'` will be tried again. `'stopped'` is final. */
export type PersistStatus = 'loading' | 'saved' | 'saving' | 'failed' | 'stopped'

/** A store's running link to its storage. */
export interface PersistHandle extends Persistence {
  /**
   * Signs out: this store goes to its defaults at once, and so does the same store in other tabs.
   * Resolves when nothing of the old state is in the storage, and rejects if the storage refuses.
   */
  clear: () => Promise<void>
  /** How saving stands. It is `'loading'` on a server and while hydrating. */
  status: Readable<PersistStatus>
}
