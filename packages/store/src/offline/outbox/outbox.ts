import { assertSource, ensure } from '../../core/assert.ts'
import { inTransaction } from '../../core/phase.ts'
import type { IO } from '../../core/types.ts'
import { LINK } from '../../protocol.ts'
import { checkFunctions } from '../../saving/checks.ts'
import type { Database } from '../database/types.ts'
import { open } from './open.ts'
import type { Outbox, OutboxOptions } from './types.ts'

/** The longest delay that `setTimeout` can hold. */
const MAX_TIMEOUT = 2 ** 31 - 1

/**
 * Shows edits at once, keeps them in a database, and sends them one at a time until the server has
 * answered. The database's store holds only what is confirmed, and views read the result.
 *
 * @example
 * const todos = outbox(database(confirmed, { name: `todos:${userId}` })())()
 * const rename = todos.define('rename', renameTodo, ([id, title], { id: key }) => api.rename(id, title, key))
 * rename('a1', 'Fill the carafe')()
 */
export const outbox = <S>(saved: Database<S>, options: OutboxOptions = {}): IO<Outbox<S>> => {
  const link = saved?.[LINK]
  ensure(link, 'saved', 'the result of database(store, options)()')
  ensure(options && typeof options === 'object', 'options', 'an object')
  const { when, timeout = 1 } = options
  if (when !== undefined) assertSource(when, 'when')
  const isDelay = typeof timeout === 'number' && timeout > 0 && timeout <= MAX_TIMEOUT
  ensure(isDelay, 'timeout', 'a number of milliseconds')
  checkFunctions(options, ['migrate', 'onError'])
  return () => {
    if (inTransaction()) throw Error('outbox cannot be attached inside a transaction')
    if (link.extension) throw Error('This database has an outbox already')
    return open(link, options)
  }
}
