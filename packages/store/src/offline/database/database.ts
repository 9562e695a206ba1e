import { inTransaction } from '../../core/phase.ts'
import type { IO, Store } from '../../core/types.ts'
import { checkFunctions, checkOptions } from '../../saving/checks.ts'
import { savablePath, savingSettings } from '../../saving/settings.ts'
import { attach } from './link.ts'
import type { Database, DatabaseOptions } from './types.ts'

/**
 * Keeps a store, or a part of one, in IndexedDB, and keeps tabs in step. A write costs what changed,
 * and every failure goes to `onError`. On a server it does nothing.
 *
 * @example
 * const { ready, status, clear } = database(todos, { name: `todos:${userId}` })()
 */
export const database = <S, Options extends DatabaseOptions<S> = DatabaseOptions<S>>(
  store: Store<S>,
  // A type parameter lets `migrate` return literals. The Record refuses a misspelt option.
  options: Options & Record<Exclude<keyof Options, keyof DatabaseOptions<S>>, never>,
): IO<Database<S>> => {
  const path = savablePath(store)
  checkOptions(options, 'name')
  checkFunctions<DatabaseOptions<S>>(options, ['adopt'])
  const settings = { ...savingSettings<S>(options, path), name: options.name, adopt: options.adopt }
  return () => {
    if (inTransaction()) throw Error('database cannot be attached inside a transaction')
    return attach(store, path, settings)
  }
}
