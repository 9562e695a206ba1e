import { assertStore, ensure } from '../core/assert.ts'
import { internalsOf, isRoot } from '../core/internals.ts'
import { inTransaction } from '../core/phase.ts'
import { observablePath } from '../derived/part-commits.ts'
import type { IO, Store } from '../core/types.ts'
import { defaultStorage } from './default-storage.ts'
import { link } from './link.ts'
import { settingsOf } from './settings.ts'
import type { PersistHandle, PersistOptions, PersistStorage } from './types.ts'
import { unlinked } from './unlinked.ts'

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
  assertStore(store, 'store')
  const path = observablePath(store)
  ensure(
    isRoot(internalsOf(path.root)),
    'store',
    'the confirmed store, not an optimistic one: guesses are not saved',
  )
  const settings = settingsOf<S>(options, path)
  return () => {
    if (inTransaction()) throw Error('persist cannot be attached inside a transaction')
    let storage: PersistStorage | undefined
    try {
      storage = settings.storage ?? defaultStorage()
    } catch (error) {
      settings.onError(error)
    }
    return storage ? link(store, storage, settings) : unlinked(store, path, settings)
  }
}
