import { isSettled } from '../../core/phase.ts'
import type { Store } from '../../core/types.ts'
import type { Path } from '../../derived/place.ts'
import { LINK } from '../../protocol.ts'
import { isPage } from '../../saving/page.ts'
import { createStatus } from '../../saving/status.ts'
import type { PersistStatus } from '../../saving/types.ts'
import { orElse } from '../../values/or-else.ts'
import { wipe, type Transaction } from '../storage/connection.ts'
import { fold, isFoldDue } from '../storage/fold.ts'
import { newId } from '../storage/id.ts'
import { blankHead } from '../storage/layout.ts'
import { createBacklog } from './backlog.ts'
import { createExchange } from './exchange.ts'
import { followPage } from './page.ts'
import { createParking } from './parking.ts'
import { createReplica } from './replica.ts'
import { createRunner } from './runner.ts'
import { createSession, INTERRUPTED, type Session } from './session.ts'
import type { Database, Link, Operation, Settings } from './types.ts'

/** Attaches a store, and decides when to read and to write. */
export const attach = <S>(store: Store<S>, path: Path, settings: Settings<S>): Database<S> => {
  const { name, version, onError } = settings
  const backlog = createBacklog<S>()
  let isStopped = false
  let isReadDue = true
  let isWriteDue = false
  let isCollectDue = true
  /** Present from a clear until the database is empty. */
  let clearing: { wiping?: Promise<void> | undefined } | undefined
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
    if (runner.failure) return 'failed'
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
    if (isChange || runner.isRunning || runner.failure) add(reducer, true)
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
      if (!runner.failure) wake()
    },
  }

  const parking = createParking(name, link.writer, onError)

  const beginWipe = (): Promise<void> => {
    if (clearing!.wiping) return clearing!.wiping
    const transaction = session!.begin('readwrite')
    wipe(transaction, exchange.stored.head)
    return (clearing!.wiping = transaction.commit())
  }

  /** For when nothing more may run. */
  const writeNow = (): void => {
    if (!session || !(clearing || backlog.size())) return
    session.interrupt()
    // The next round tries again, and reports.
    if (clearing) orElse(() => void beginWipe(), undefined)
    const drafts = exchange.writeBlindly()
    if (page!.isAway) parking.park(drafts, clearing && exchange.stored.head)
    isReadDue = true
    page!.announce(true)
  }

  const page =
    session &&
    followPage(name, {
      onWrite: (mayBeParked) => {
        isCollectDue ||= mayBeParked
        catchUp()
      },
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

  const round = async (): Promise<void> => {
    if (!session) {
      isReadDue = isWriteDue = false
      clearing = undefined
      return exchange.write()
    }
    if (runner.failure || !session.isOpen()) {
      isReadDue = true
      await session.open()
      if (page!.isAway) return writeNow()
    }
    while (clearing) {
      const own = clearing
      try {
        await beginWipe()
      } finally {
        own.wiping = undefined
      }
      if (clearing === own) clearing = undefined
      page!.announce()
    }
    const isLoad = !exchange.stored.head.id
    if ((isReadDue || isLoad) && (!isStopped || backlog.size())) {
      isReadDue = false
      if (isCollectDue) {
        isCollectDue = false
        await parking.collect(session)
      }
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

  const runner = createRunner({
    isDue: () =>
      !page?.isAway &&
      (!!clearing || !!backlog.size() || (!isStopped && (isReadDue || isWriteDue))),
    round: () =>
      round().catch((error: unknown) => {
        // Whether the write was stored, only a read can tell.
        isReadDue = isWriteDue = isCollectDue = true
        throw error
      }),
    onFailure: (error, isRepeat) => {
      session?.interrupt()
      if (isStopped || (error as Error | undefined)?.name === 'VersionError') abandon(error)
      else {
        backlog.shrink(exchange.stored.contents, replica.contents)
        publish()
        if (!isRepeat) onError(error)
      }
      return !isStopped
    },
    onRound: publish,
    onRest: () => {
      if (!isStopped || page?.isAway) return
      session?.close()
      page?.stop()
    },
  })
  const { wake, flush } = runner

  /** Whether every commit so far has been heard, and none can be rolled back. */
  const isQuiet = (): boolean => isSettled() && replica.isCaughtUp()

  const clear = async (): Promise<void> => {
    if (replica.isResetting()) return flush()
    if (!isQuiet()) await Promise.resolve()
    session?.interrupt()
    clearing = {}
    parking.empty()
    exchange.reset(blankHead())
    writeNow()
    const done = flush()
    publish()
    await done
    if (clearing && runner.failure) throw runner.failure.error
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
