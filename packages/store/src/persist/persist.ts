import { inTransaction } from '../core/phase.ts'
import type { IO, Store } from '../core/types.ts'
import { inMemory } from './sync/in-memory.ts'
import { savablePath } from '../saving/settings.ts'
import type { PersistHandle } from '../saving/types.ts'
import { defaultStorage, warnOfNoStorage } from './storage/default-storage.ts'
import { link } from './sync/link.ts'
import { settingsOf } from './settings.ts'
import type { PersistOptions, PersistStorage } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * Loads a store, or a part of one, from a storage, saves its changes, and keeps tabs in step.
 * Saved data is never destroyed, and every failure goes to `onError`. With no storage, as on a
 * server, it does nothing.
 *
 * @example
 * const { ready, status, clear } = persist(at(store, 'theme'), { key: 'theme' })()
 */
export const persist = <S, Options extends PersistOptions<S> = PersistOptions<S>>(
  store: Store<S>,
  // A type parameter lets `migrate` return literals. The Record refuses a misspelt option.
  options: Options & Record<Exclude<keyof Options, keyof PersistOptions<S>>, never>,
): IO<PersistHandle> => {
  const path = savablePath(store)
  const settings = settingsOf<S>(options, path)
  return () => {
    if (inTransaction()) throw Error('persist cannot be attached inside a transaction')
    let storage: PersistStorage | undefined
    try {
      storage = settings.storage ?? defaultStorage()
    } catch (error) {
      settings.onError(error)
    }
    if (storage) return link(store, storage, settings)
    try {
      if (process.env.NODE_ENV !== 'production') warnOfNoStorage(settings.key)
    } catch {
      // No `process`.
    }
    return inMemory(store, path, settings)
  }
}
