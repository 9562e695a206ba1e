import { isSettled } from '../../core/phase.ts'
import type { IO, Store } from '../../core/types.ts'
import type { Path } from '../../derived/place.ts'
import { LINK } from '../../protocol.ts'
import { isPage } from '../../saving/page.ts'
import { createStatus } from '../../saving/status.ts'
import type { PersistStatus } from '../../saving/types.ts'
import type { Transaction } from '../storage/connection.ts'
import { fold, isFoldDue } from '../storage/fold.ts'
import { newId } from '../storage/id.ts'
import { blankHead } from '../storage/layout.ts'
import { createBacklog } from './backlog.ts'
import { createExchange } from './exchange.ts'
import { followPage } from './page.ts'
import { createReplica } from './replica.ts'
import { createSession, INTERRUPTED, type Session } from './session.ts'
import type { Database, Link, Operation, Settings } from './types.ts'

/** The pause after a failure doubles from the first of these, up to the second. */
const MIN_PAUSE = 100
const MAX_PAUSE = 30_000

/** Attaches a store, and decides when to read and to write. */
export const attach = <S>(store: Store<S>, path: Path, settings: Settings<S>): Database<S> => {
  const { name, version, onError } = settings
  const backlog = createBacklog<S>()
  /** Each is called when the next round of work has ended. */
  let waiting: IO<void>[] = []
  let isRunning = false
  let isStopped = false
  let isReadDue = true
  let isWriteDue = false
  /** Present from a clear until the database is empty. */
  let clearing: { wiping?: Promise<void> | undefined } | undefined
  /** Present since a round has failed, until one succeeds. */
  let failure: { error: unknown; pause: number } | undefined
  let retry: ReturnType<typeof setTimeout> | undefined
  /** How far the log went when this tab last began to fold. Infinite while it does. */
  let foldedAt = 0

  const catchUp = (): void => {
    isReadDue = true
    wake()
  }

  let session: Session | undefined
  try {
    session = createSession(name, catchUp)
  } catch (cause) {
    if (isPage()) {
      queueMicrotask(() => onError(Error(`"${name}" is not saved: no IndexedDB`, { cause })))
    }
  }

  const currentStatus = (): PersistStatus => {
    // A server stays on 'loading', which is what the page shows until it has hydrated.
    if (!session) return isPage() ? 'stopped' : 'loading'
    if (isStopped) return 'stopped'
    if (failure) return 'failed'
    if (!exchange.knowsEpoch()) return 'loading'
    return backlog.size() || clearing ? 'saving' : 'saved'
  }
  const { status, publish } = createStatus(currentStatus, onError)

  const add = (reducer: Operation<S>, isOfState: boolean): void => {
    backlog.add(reducer, isOfState)
    if (page?.isAway) writeNow()
    wake()
    publish()
  }

  // An update that did nothing to this state may do something to the one that is being read.
  const replica = createReplica(store, path, settings, (reducer, isChange) => {
    if (isChange || isRunning || failure) add(reducer, true)
  })

  const link: Link<S> = {
    store,
    version,
    writer: newId(),
    contents: () => replica.contents,
    stored: () =>
      (session ? exchange.stored.head.id : isPage()) ? exchange.stored.contents : undefined,
    isStopped: () => isStopped,
    update: (reducer) => {
      replica.contents = reducer(replica.contents)
      add(reducer, false)
    },
    requestWrite: () => {
      isWriteDue = true
      // A failing database would be tried without a pause.
      if (!failure) wake()
    },
  }

  const wipe = (): Promise<void> => (clearing!.wiping ??= exchange.wipe())

  /** For when nothing more may run. */
  const writeNow = (): void => {
    if (!session?.isOpen() || !(clearing || backlog.size())) return
    session.interrupt()
    try {
      if (clearing) void wipe()
      exchange.writeBlindly()
    } catch (error) {
      onError(error)
    }
    isReadDue = true
    page!.announce(true)
  }

  const page =
    session &&
    followPage(name, {
      onWrite: catchUp,
      onLeave: () => {
        session.interrupt()
        const before = backlog.size()
        link.extension?.onLeave()
        // Otherwise the extension's update has just written everything.
        if (backlog.size() === before) writeNow()
      },
    })

  const halt = (): void => {
    isStopped = true
    replica.detach()
    link.extension?.onLeave()
    link.extension?.onChange()
    publish()
  }

  /** Gives up a database that this tab can no longer read. What waits is left to the tabs that can. */
  const abandon = (error: unknown): void => {
    if (!isStopped) halt()
    writeNow()
    backlog.confirm(Infinity)
    onError(error)
  }

  const exchange = createExchange({
    settings,
    session,
    replica,
    backlog,
    link,
    onWrite: () => page?.announce(),
    onNewerVersion: abandon,
  })

  const foldIfDue = (): void => {
    const { stored } = exchange
    if (isStopped || !isFoldDue(stored, foldedAt)) return
    foldedAt = Infinity
    const begin = (): Transaction | undefined =>
      session!.isOpen() && !page!.isAway ? session!.begin('readwrite') : undefined
    void session!
      .wait(fold(stored, begin))
      .catch((error: unknown) => error === INTERRUPTED || onError(error))
      .then(() => {
        foldedAt = exchange.stored.head.epoch === stored.head.epoch ? stored.logged : 0
        page!.announce()
        catchUp()
      })
  }

  const hasWork = (): boolean =>
    !!clearing || !!backlog.size() || (!isStopped && (isReadDue || isWriteDue))

  const round = async (): Promise<void> => {
    if (!session) {
      isReadDue = isWriteDue = false
      clearing = undefined
      return exchange.write()
    }
    if (failure || !session.isOpen()) {
      isReadDue = true
      await session.open()
      if (page!.isAway) return writeNow()
    }
    while (clearing) {
      const own = clearing
      try {
        await wipe()
      } finally {
        own.wiping = undefined
      }
      if (clearing === own) clearing = undefined
      page!.announce()
    }
    const isLoad = !exchange.stored.head.id
    if ((isReadDue || isLoad) && (!isStopped || backlog.size())) {
      isReadDue = false
      await exchange.read()
      // The page that was here before may have had no time to tell of its last write.
      if (isLoad) page!.announce()
    }
    const writes = backlog.size() || (isWriteDue && !isStopped)
    if (writes && !clearing && !page!.isAway) {
      isWriteDue = false
      await exchange.write()
    }
    if (writes || isLoad) foldIfDue()
  }

  const fail = (error: unknown): void => {
    const earlier = failure
    failure = { error, pause: Math.min(MAX_PAUSE, earlier ? earlier.pause * 2 : MIN_PAUSE) }
    isWriteDue = true
    if (isStopped || (error as Error | undefined)?.name === 'VersionError') return abandon(error)
    retry = setTimeout(wake, failure.pause)
    publish()
    if (!earlier || String(earlier.error) !== String(error)) onError(error)
    backlog.shrink(exchange.stored.contents, replica.contents)
  }

  const run = async (): Promise<void> => {
    clearTimeout(retry)
    do {
      const served = waiting
      waiting = []
      try {
        if (hasWork() && !page?.isAway) await round()
        failure = undefined
      } catch (error) {
        isReadDue = true
        if (error === INTERRUPTED) {
          waiting.push(...served)
          continue
        }
        session?.interrupt()
        fail(error)
      }
      publish()
      for (const resolve of served) resolve()
    } while (waiting.length || (hasWork() && !failure && !page?.isAway))
    isRunning = false
    if (!isStopped || page?.isAway) return
    session?.close()
    page?.stop()
  }

  // The updates of one task share a write.
  const wake = (): void => {
    if (isRunning) return
    isRunning = true
    queueMicrotask(() => void run())
  }

  const flush = (): Promise<void> =>
    new Promise((resolve) => {
      waiting.push(resolve)
      wake()
    })

  /** Whether every commit so far has been heard, and none can be rolled back. */
  const isQuiet = (): boolean => isSettled() && replica.isCaughtUp()

  const clear = async (): Promise<void> => {
    if (replica.isResetting()) return flush()
    if (!isQuiet()) await Promise.resolve()
    session?.interrupt()
    clearing = {}
    exchange.reset(blankHead())
    writeNow()
    const done = flush()
    publish()
    await done
    if (clearing && failure) throw failure.error
  }

  const stop = (): void => {
    if (!isQuiet()) return queueMicrotask(stop)
    if (isStopped) return
    // They are in the store, where a database that is attached next would find them a second time.
    if (!exchange.knowsEpoch()) {
      backlog.dropUpdatesOfState()
      session?.interrupt()
    }
    halt()
    wake()
  }

  const ready = flush()
  publish()
  return { ready, flush, stop, clear, status, [LINK]: link }
}
