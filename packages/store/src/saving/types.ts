import type { IO, Readable } from '../core/types.ts'

/** The options that every way of saving has. */
export interface VersionOptions<S> {
  /** The version of the state's shape: a whole number, 0 by default. */
  version?: number | undefined
  /** Brings a state saved by an older version up to this one. */
  migrate?: ((state: unknown, from: number) => S) | undefined
  /** Combines a loaded state, once it is migrated and decoded, with the defaults. `withDefaults` fits. */
  merge?: ((loaded: S, defaults: S) => S) | undefined
  /** Hears of every failure. `console.error` by default. */
  onError?: ((error: unknown) => void) | undefined
}

/** The options that `persist` and `database` share. */
export interface SavingOptions<S> extends VersionOptions<S> {
  /** Checks a loaded state, after any migration, and throws to refuse it. A schema's `parse` fits. */
  decode?: ((state: unknown) => S) | undefined
  /** Gives the state for `merge` and `clear`. By default, the one that the store was created with. */
  defaults?: IO<S> | undefined
  /** Runs in every tab that a clear reaches, once the store has gone to its defaults. */
  onClear?: IO<void> | undefined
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
