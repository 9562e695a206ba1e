import type { IO, Store } from '../../core/types.ts'
import type { LINK } from '../../protocol.ts'
import type { SavingSettings } from '../../saving/settings.ts'
import type { PersistHandle, SavingOptions } from '../../saving/types.ts'
import type { Contents } from '../storage/layout.ts'

/** Which database a store is kept in, and how what it holds is opened. */
export interface DatabaseOptions<S> extends SavingOptions<S> {
  /** One for each user, such as `todos:${userId}`. */
  name: string
  /** Asked for the first state while the database is new. `undefined` means that there is none. */
  adopt?: (() => Promise<S | undefined>) | undefined
}

/** A store's running link to IndexedDB. */
export interface Database<S> extends PersistHandle {
  /** For `outbox`. */
  readonly [LINK]: Link<S>
}

/** The options, checked and with their defaults. */
export type Settings<S> = SavingSettings<S> & Pick<DatabaseOptions<S>, 'name' | 'adopt'>

/**
 * One update, as a function that never throws. `isBlind` says that a leaving page is about to write
 * its effect on top of contents that it has not seen.
 */
export type Operation<S> = (contents: Contents<S>, isBlind?: boolean) => Contents<S>

/** What a database lets an outbox do. */
export interface Link<S> {
  store: Store<S>
  version: number
  /** Names this tab in what it writes. */
  writer: string
  /** What is stored, with this tab's waiting updates on top. */
  contents: IO<Contents<S>>
  /** What is known to be stored. Nothing until the database has loaded, and for a moment after a clear. */
  stored: IO<Contents<S> | undefined>
  isStopped: IO<boolean>
  /** Changes the queue. It shows at once, and is stored as an update of the store is. */
  update: (step: Operation<S>) => void
  /** Asks for a write even if no update waits, for the sake of `Extension.finish`. */
  requestWrite: IO<void>
  extension?: Extension<S>
}

/** What an outbox adds to a database. */
export interface Extension<S> {
  /**
   * Has the last word on a write, given what it would store and what is stored. Its change counts only
   * if no other tab has written in between, and shows only then. A leaving page writes without it.
   */
  finish: (contents: Contents<S>, stored: Contents<S>) => Contents<S>
  /**
   * The contents may have changed, from `before` unless it was by a clear. Listeners hear of this and of
   * the store's new state together.
   */
  onChange: (before?: Contents<S>) => void
  /** The page is leaving, or the database stopping. An update made now is still written. */
  onLeave: IO<void>
}
