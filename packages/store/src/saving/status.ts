import { create } from '../core/create.ts'
import { KEY } from '../protocol.ts'
import { internalsOf } from '../core/internals.ts'
import { isSettled } from '../core/phase.ts'
import type { IO, Readable } from '../core/types.ts'
import type { PersistStatus } from './types.ts'

/** A status for the app to read, and the way to bring it up to date. */
export interface Status {
  status: Readable<PersistStatus>
  publish: IO<void>
}

/** The store is created as `'loading'`, so that is what views show while they hydrate. */
export const createStatus = (
  current: IO<PersistStatus>,
  onError: (error: unknown) => void,
): Status => {
  const store = create((): PersistStatus => 'loading')()
  const publish = (): void => {
    const next = current()
    if (next === store.read()) return
    // A rollback would take the status back, though what it tells of has happened.
    if (!isSettled()) return void Promise.resolve().then(publish)
    try {
      store.apply(() => next)()
    } catch (error) {
      onError(error)
    }
  }
  const status = { [KEY]: internalsOf(store), read: store.read, subscribe: store.subscribe }
  return { status, publish }
}
