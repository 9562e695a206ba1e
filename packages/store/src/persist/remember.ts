import { ensure } from '../core/assert.ts'
import { internalsOf } from '../core/internals.ts'
import { replacement } from '../core/origin.ts'
import { inTransaction } from '../core/phase.ts'
import { cancelAll } from '../core/subscription.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { TRAVELLING } from '../protocol.ts'
import { checkFunctions, checkOptions, reporterOf } from '../saving/checks.ts'
import { isPage, listen } from '../saving/page.ts'
import { convert, migrated, newerVersion } from '../saving/upgrade.ts'
import { envelopeOf, isEnvelope } from './format/envelope.ts'
import { assertFitsJson } from './format/fits-json.ts'
import { assertSimpleCase } from './simple-case.ts'
import type { RememberOptions } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Keeps a small setting as JSON in `localStorage`. It loads at once, saves each change and follows
 * other tabs, where the last write wins. It never writes over a text that it cannot read.
 *
 * @example
 * const stop = remember(theme, { key: 'theme' })()
 */
export const remember = <S, Options extends RememberOptions<S> = RememberOptions<S>>(
  store: Store<S>,
  // A type parameter lets `migrate` return literals. The Record refuses a misspelt option.
  options: Options & Record<Exclude<keyof Options, keyof RememberOptions<S>>, never>,
): IO<Unsubscribe> => {
  let check: typeof assertSimpleCase | undefined
  try {
    if (process.env.NODE_ENV !== 'production') check = assertSimpleCase
  } catch {
    // No `process`.
  }
  check?.(store, options)
  ensure(store && internalsOf(store), 'store', 'a store')
  checkOptions(options, 'key')
  checkFunctions(options, ['migrate', 'merge', 'onError'])
  const { key, version = 0, migrate, merge } = options
  const onError = reporterOf(options.onError)

  return () => {
    if (inTransaction()) throw Error('remember inside a transaction')
    /** The text that was last read or written. */
    let known: string | undefined
    /** When `persist` last cleared the key. Its tabs learn of that from any later text. */
    let cleared: unknown
    /** The store's state, as last loaded or heard of. */
    let shown = store.read()

    /** Reads the key, since no write may replace a text that is unread. Then loads it, or saves. */
    const sync = (mustSave?: boolean): void => {
      try {
        const storage = options.storage ?? (isPage() && globalThis.localStorage)
        if (!storage) return
        const text = storage.getItem(key)
        if (text != null && text !== known) {
          // To `trim`, a byte-order mark is white space.
          const envelope: unknown = JSON.parse(text.trim())
          if (!isEnvelope(envelope)) throw Error(`"${key}" does not hold { state, version }`)
          const from = envelope.version
          if (from > version) throw newerVersion(key, from, version)
          const defaults = internalsOf(store)!.initial_
          let state = envelope.blank
            ? defaults
            : migrated(key, envelope.state, from, { version, migrate })
          if (merge) state = convert(state as S, 'merge', (loaded) => merge(loaded, defaults))
          known = text
          cleared = envelope.cleared
          if (!mustSave) store.apply(replacement('load', (shown = state as S)))()
        }
        if (!mustSave) return
        assertFitsJson(key, shown)
        const next = JSON.stringify(envelopeOf(shown, version, { cleared }))
        storage.setItem(key, next)
        known = next
      } catch (error) {
        onError(error)
        // An update that `onError` makes is saved with the next one. To try now could loop.
        shown = store.read()
      }
    }

    const onState = (state: S): void => {
      const isNew = !Object.is(state, shown)
      shown = state
      if (isNew && !(globalThis as { [TRAVELLING]?: boolean })[TRAVELLING]) sync(true)
    }

    // A page that returns from the back/forward cache has missed its storage events.
    const onEvent = (event: StorageEvent & PageTransitionEvent): unknown =>
      (event.key === key || event.persisted) && sync()

    sync()
    return cancelAll([
      store.subscribe(onState)(),
      listen(globalThis.window, 'storage', onEvent),
      listen(globalThis.window, 'pageshow', onEvent),
    ])
  }
}
