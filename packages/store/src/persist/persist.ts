import { assertStore } from '../internal/assert.ts'
import { runtime } from '../internal/runtime.ts'
import { observe } from '../observe.ts'
import type { IO, Store } from '../types.ts'
import { link } from './link.ts'
import { defaultStorage } from './page.ts'
import { settingsOf } from './settings.ts'
import type { Persistence, PersistOptions, PersistStorage } from './types.ts'

/**
 * Loads a store, or a part of one, from a storage, saves its changes, and keeps tabs in step.
 * Saved data is never destroyed, and every failure goes to `onError`. With no storage, as on a
 * server, it does nothing.
 *
 * @example
 * const { ready, flush, stop } = persist(at(store, 'theme'), { key: 'theme' })()
 */
export const persist = <S>(
  store: Store<S>,
  options: PersistOptions<NoInfer<S>>,
): IO<Persistence> => {
  assertStore(store, 'store')
  // Never run: a store that cannot be observed fails here, with or without a storage.
  observe(store, () => {})
  const settings = settingsOf(options)
  return () => {
    if (runtime.journal) throw Error('persist cannot be attached inside a transaction')
    let storage: PersistStorage | undefined
    try {
      storage = settings.storage ?? defaultStorage()
    } catch (error) {
      settings.onError(error)
    }
    if (storage) return link(store, storage, settings)
    return { ready: Promise.resolve(), flush: () => Promise.resolve(), stop: () => {} }
  }
}
