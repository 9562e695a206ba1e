import type { IO } from '../../core/types.ts'
import { begin, connect, type StoreName, type Transaction } from '../storage/connection.ts'

/** What `wait` throws after an interruption. It is no failure. */
export const INTERRUPTED: unique symbol = /* @__PURE__ */ Symbol()

/** A tab's connection to its database, through losses and interruptions. */
export interface Session {
  isOpen: IO<boolean>
  /** Makes a new connection. The old one serves until then. */
  open(): Promise<void>
  close: IO<void>
  /** Throws if there is no connection. */
  begin(mode: IDBTransactionMode, names?: StoreName[]): Transaction
  /** Awaits a step of a read or a write, and gives that work up if `interrupt` is run meanwhile. */
  wait<A>(step: A | Promise<A>): Promise<A>
  /** Also aborts a transaction that still depends on this tab's code, since later ones wait for it. */
  interrupt: IO<void>
}

/** Begins to connect. It throws where there is no IndexedDB, or the page may not use it. */
export const createSession = (name: string, onLost: IO<void>): Session => {
  let first: Promise<IDBDatabase> | undefined = connect(name, indexedDB)
  let frame: HTMLIFrameElement | undefined
  let connection: IDBDatabase | undefined
  /** Each rejects a `wait`. */
  const waits = new Set<(reason: unknown) => void>()
  const transactions = new Set<Transaction>()

  const close = (): void => {
    void first?.then(
      (unused) => unused.close(),
      () => {},
    )
    connection?.close()
    first = connection = undefined
  }

  /** Once WebKit's storage process has died, a document can never connect again. A new one can. */
  const renewFrame = (): void => {
    frame?.remove()
    frame = globalThis.document?.createElement('iframe')
    if (frame) document.documentElement.appendChild(frame).style.display = 'none'
  }

  return {
    isOpen: () => !!connection,
    open: async () => {
      const opening = first ?? connect(name, frame?.contentWindow?.indexedDB ?? indexedDB)
      first = undefined
      const fresh = await opening.catch((error: Error) => {
        if (error.name === 'UnknownError') renewFrame()
        throw error
      })
      close()
      connection = fresh
      // Someone deletes the database, or the browser has closed it.
      fresh.onversionchange = fresh.onclose = () => {
        if (connection !== fresh) return
        close()
        onLost()
      }
    },
    close,
    begin: (mode, names) => {
      if (!connection) throw Error(`The connection to "${name}" is closed`)
      const transaction = begin(connection, mode, names, () => transactions.delete(transaction))
      transactions.add(transaction)
      return transaction
    },
    wait: (step) =>
      new Promise((resolve, reject) => {
        waits.add(reject)
        void Promise.resolve(step)
          .then(resolve, reject)
          .then(() => waits.delete(reject))
      }),
    interrupt: () => {
      waits.forEach((reject) => reject(INTERRUPTED))
      waits.clear()
      transactions.forEach(({ abort }) => abort())
    },
  }
}
