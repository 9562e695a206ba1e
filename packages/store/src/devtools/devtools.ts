import { assertStore, ensure } from '../core/assert.ts'
import { inTransaction } from '../core/phase.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { observablePath } from '../derived/part-commits.ts'
import { connect } from './extension.ts'
import { startSession } from './session.ts'

/** How a store appears in Redux DevTools. */
export interface DevToolsOptions {
  /** The store's name in the list of instances. */
  name?: string | undefined
  /** How many entries are kept, the first state included. 50 by default, and at least 2. */
  maxAge?: number | undefined
}

/**
 * Shows a store, or a part of one, in the Redux DevTools extension, with time travel. Without the
 * extension it does nothing.
 *
 * @example
 * const detach = devtools(store, { name: 'cart' })()
 */
export const devtools = <S>(store: Store<S>, options?: DevToolsOptions): IO<Unsubscribe> => {
  assertStore(store, 'store')
  observablePath(store)
  ensure(options == null || typeof options === 'object', 'options', 'an object: { name, maxAge }')
  const { name, maxAge = 50 } = options ?? {}
  ensure(name === undefined || typeof name === 'string', 'name', 'a string')
  ensure(Number.isInteger(maxAge) && maxAge >= 2, 'maxAge', 'a whole number, at least 2')
  return () => {
    if (inTransaction()) throw Error('devtools cannot be attached inside a transaction')
    const monitor = connect(name, maxAge)
    return monitor ? startSession(store, monitor, maxAge) : () => {}
  }
}
