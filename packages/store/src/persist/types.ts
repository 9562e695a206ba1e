import type { Unsubscribe } from '../core/types.ts'
import type { SavingOptions, VersionOptions } from '../saving/types.ts'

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
export interface PersistOptions<S> extends SavingOptions<S> {
  /** The name under which the state is stored. */
  key: string
  /** `localStorage` by default. */
  storage?: PersistStorage | undefined
  /** Opens a text under the key that is not in Carafe's format, and throws to refuse it. */
  adopt?: ((text: string) => S) | undefined
  /** JSON by default, which refuses the values that it would damage. */
  serializer?: Serializer | undefined
  /** How many milliseconds a change waits, so that later ones share its write. 0 by default. */
  throttle?: number | undefined
}

/** Where and how a small setting is saved. */
export interface RememberOptions<S> extends VersionOptions<S> {
  /** The name under which the state is stored. */
  key: string
  /** A storage that answers at once. `localStorage` by default. */
  storage?:
    | {
        getItem(key: string): string | null | undefined
        setItem(key: string, text: string): unknown
      }
    | undefined
}
