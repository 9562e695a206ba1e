import type { IO } from '../../core/types.ts'
import { blankHead, HEAD, LAYOUT, PREFIX, type Head } from './layout.ts'

const STORES = ['head', 'chunks', 'log', 'aside'] as const

export type StoreName = (typeof STORES)[number]

/** A transaction, with the object stores that it was begun for. */
export interface Transaction extends Record<StoreName, IDBObjectStore> {
  /** Hands it over to the browser, which then finishes it even if the page hangs or leaves. */
  commit: () => Promise<void>
  /** Does nothing once it has been handed over. */
  abort: IO<void>
}

/** Code that awaits this goes on while the request's transaction is still active. */
export const resultOf = <A>(request: IDBRequest<A>): Promise<A> =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error!)
  })

/** Opens the database of that name, and lays it out if it is new. */
export const connect = (name: string, factory: IDBFactory): Promise<IDBDatabase> => {
  const request = factory.open(PREFIX + name, LAYOUT)
  request.onupgradeneeded = () => {
    const [head] = STORES.map((store) =>
      request.result.createObjectStore(store, {
        keyPath: store === 'log' ? 'seq' : null,
        autoIncrement: store === 'log' || store === 'aside',
      }),
    )
    head!.put({ ...blankHead(), isNew: true }, HEAD)
  }
  return resultOf(request)
}

/** Begins a transaction, on all object stores by default. */
export const begin = (
  connection: IDBDatabase,
  mode: IDBTransactionMode,
  names: readonly StoreName[] = STORES,
  onEnd: IO<void>,
): Transaction => {
  const transaction = connection.transaction(names, mode)
  const outcome = new Promise<void>((resolve, reject) => {
    transaction.oncomplete = () => resolve()
    // Firefox and WebKit name the cause, such as a full quota, on the request alone.
    const errors: (DOMException | null)[] = []
    transaction.onerror = ({ target }) => errors.push((target as IDBRequest).error)
    transaction.onabort = () =>
      reject(
        [...errors, transaction.error].find((error) => error && error.name !== 'AbortError') ??
          Error('The transaction was aborted'),
      )
  })
  outcome.then(onEnd, onEnd)
  let isEnded = false
  const end = (method: 'commit' | 'abort'): void => {
    if (isEnded) return
    isEnded = true
    try {
      transaction[method]()
    } catch {
      // It has ended already, or this browser commits only by itself. The outcome says the rest.
    }
  }
  return {
    ...(Object.fromEntries(names.map((name) => [name, transaction.objectStore(name)])) as Record<
      StoreName,
      IDBObjectStore
    >),
    commit: () => {
      end('commit')
      return outcome
    },
    abort: () => end('abort'),
  }
}

/** Empties the log. That uses up a key, so that no write which expects to come next can count. */
export const restartLog = ({ log }: Transaction): IDBRequest<IDBValidKey> => {
  const request = log.add({})
  log.clear()
  return request
}

/** Empties the database, and gives it a blank head. */
export const wipe = (transaction: Transaction, head: Head): void => {
  restartLog(transaction)
  for (const store of [transaction.chunks, transaction.aside, transaction.head]) store.clear()
  transaction.head.put(head, HEAD)
}
