import type { IO, Store, Unsubscribe } from '../../core/types.ts'
import { createBacklog } from './backlog.ts'
import { createClearing } from './clearing.ts'
import { createExchange } from './exchange.ts'
import { hasLock, underLock } from '../storage/lock.ts'
import { createMirror } from './mirror.ts'
import { createNeighbours } from '../storage/neighbours.ts'
import { isWebStorage, watchOverwrites, type Overwrites } from '../collisions/overwrites.ts'
import { followKey } from '../storage/follow-key.ts'
import { followHiding, isHidden } from '../../saving/page.ts'
import type { Settings } from '../settings.ts'
import { createSlot } from '../storage/slot.ts'
import { createLinkState, hasWork, isAttached, statusOf } from './states.ts'
import { createStatus } from '../../saving/status.ts'
import { runSteps, type Failure, type Steps } from '../storage/steps.ts'
import type { PersistHandle } from '../../saving/types.ts'
import type { PersistStorage } from '../types.ts'

/** After how many milliseconds with no answer a storage counts as failing, which limits the backlog. */
const STALLED_AFTER = 10_000

/**
 * Keeps a store and a key of a storage in step. This file decides what is done when; states.ts names
 * what a link can be doing.
 *
 * Invariant: one request to the storage is under way at a time. A clear goes before anything else,
 * and a read that is due before a write. So writes land in order, and none replaces a text that is
 * known to be unread.
 */
export const link = <S>(
  store: Store<S>,
  storage: PersistStorage,
  settings: Settings<S>,
): PersistHandle => {
  const { key, throttle, onError } = settings
  const now = createLinkState()
  const backlog = createBacklog<S>(key)
  const cleanups: Unsubscribe[] = []
  const flushes: IO<void>[] = []
  let resolveReady: IO<void>
  const ready = new Promise<void>((resolve) => (resolveReady = resolve))
  let timer: ReturnType<typeof setTimeout> | undefined
  /** When the request that is under way began. */
  let requestedAt = 0
  let overwrites: Overwrites<S> | undefined

  const isUnsaved = (): boolean =>
    backlog.isPending() || slot.needsCleanup() || now.clear !== 'none' || now.read === 'owed'
  const exclusively = (steps: Steps<Failure>): Steps<Failure> =>
    neighbours.inTurn(underLock(storage, key, steps))

  function* load(): Steps<void> {
    const isFirst = now.life === 'loading'
    if (isFirst) yield neighbours.lastWrites()
    const known = slot.text()
    const failure = now.life !== 'abandoned' && (yield* exchange.pull())
    if (failure) onError(failure.error)
    if (now.life === 'abandoned') return giveUp()
    if (isFirst) {
      now.on('loaded')
      overwrites?.open(slot.text())
      if (slot.needsBackup() && now.clear === 'none') yield* write(exclusively(exchange.push()))
      resolveReady()
    } else if (slot.needsCleanup()) now.on('wanted')
    else if (slot.text() !== known && backlog.isPending()) schedule()
  }

  /** Runs steps that write, and reports their failure. The next update or flush then tries again. */
  function* write(steps: Steps<Failure> | undefined): Steps<void> {
    // A flush waits for the first write that starts after it, and for no later one.
    const served = flushes.length
    const isRetry = now.write === 'retry'
    const isClear = now.clear !== 'none'
    now.on('writing')
    clearTimeout(timer)
    timer = undefined
    const failure = steps && (yield* steps)
    if (failure) {
      const wasDue = now.write !== 'none'
      now.on('failed')
      onError(failure.error)
      now.on('reported')
      if (mirror.isCaughtUp()) now.on('caughtUp')
      if (!wasDue) now.on(isRetry ? 'retryRefused' : 'retryAsked')
    } else now.on('saved')
    // What was updated after a clear is written after it, and that is what a flush waits for.
    if (isClear ? now.clear !== 'owed' : now.clear !== 'none') now.on('wanted')
    else for (const resolve of flushes.splice(0, served)) resolve()
  }

  const nextJob = (): Steps<void> => {
    requestedAt = Date.now()
    if (now.clear !== 'none') return write(clearing.wipe())
    // Under a lock a write reads for itself, so a stream of notifications cannot put it off.
    const readsItself = hasLock(storage) && now.life !== 'loading' && now.write !== 'none'
    const mustWrite = isUnsaved() || slot.needsBackup()
    if (now.read === 'due' && !(readsItself && mustWrite)) return load()
    return write(mustWrite ? exclusively(exchange.push()) : undefined)
  }

  function* work(first?: IO<void>): Steps<void> {
    now.on('started')
    try {
      first?.()
      for (publish(); hasWork(now) && mirror.isSettled(); publish()) yield* nextJob()
    } catch (error) {
      giveUp()
      onError(error)
    }
    now.on('finished')
    if (hasWork(now)) return void Promise.resolve().then(start)
    for (const resolve of flushes.splice(0)) resolve()
    if (isAttached(now)) return
    // A later flush must not write over what a newer link has saved, and no state is kept.
    now.on('ended')
    backlog.clear()
    slot.forget()
    neighbours.leave()
  }

  const startWith = (first?: IO<void>): void => {
    if (now.loop === 'idle') void runSteps(work(first))
  }

  const start = (): void => startWith()

  const saveNow = (): void => {
    now.on('wanted')
    start()
  }

  const schedule = (): void => {
    if (!throttle || !isAttached(now) || isHidden()) now.on('wanted')
    else timer ??= setTimeout(saveNow, throttle)
  }

  const readAgain = (): void => {
    if (!isAttached(now) && !backlog.isPending()) return
    now.on('notified')
    start()
  }

  const detach = (): void => {
    now.on('detached')
    clearTimeout(timer)
    resolveReady()
    for (const cleanup of cleanups.splice(0)) {
      try {
        cleanup()
      } catch (error) {
        onError(error)
      }
    }
    publish()
  }

  const giveUp = (): void => {
    now.on('gaveUp')
    backlog.clear()
    detach()
    start()
  }

  const dropUpdates = (): void => {
    backlog.clear()
    overwrites?.onClear()
  }

  const { status, publish } = createStatus(() => statusOf(now, isUnsaved()), onError)

  const neighbours = createNeighbours(storage, key, {
    hear: readAgain,
    hurry: start,
    isLeaving: () => !isAttached(now) && isUnsaved(),
  })

  const slot = createSlot(storage, settings, {
    onLanded: backlog.confirm,
    onWritten: (text, replaced) => {
      if (isAttached(now)) overwrites?.record(text, replaced, backlog.taken())
      neighbours.tellOthers()
    },
  })

  const mirror = createMirror(store, settings, now, backlog, {
    onChange: () => {
      if (now.life === 'open' && now.loop !== 'idle' && Date.now() - requestedAt > STALLED_AFTER)
        backlog.limit()
      if (now.report === 'none') schedule()
    },
    onCaughtUp: () => {
      if (hasWork(now)) start()
      publish()
    },
    onRefused: giveUp,
  })

  const parts = { store, storage, settings, now, backlog, slot, mirror }
  const exchange = createExchange({ ...parts, dropUpdates })
  const clearing = createClearing({
    ...parts,
    start,
    exclusively,
    onAsked: () => {
      dropUpdates()
      resolveReady()
      neighbours.join()
    },
  })

  if (isWebStorage(storage)) {
    overwrites = watchOverwrites(storage, settings, {
      epoch: slot.epoch,
      recover: (text, own, reducers) =>
        startWith(() => {
          if (now.life !== 'open' || now.clear !== 'none') return
          exchange.recover(text, own, reducers)
          now.on(own === undefined ? 'notified' : 'wanted')
        }),
    })
    cleanups.push(overwrites.cancel)
  }

  cleanups.push(mirror.cancel, ...followHiding(saveNow))
  try {
    cleanups.push(...followKey(storage, key, readAgain))
  } catch (error) {
    onError(error)
  }
  neighbours.join()
  start()

  return {
    ready,
    status,
    clear: clearing.clear,
    flush: () =>
      new Promise((resolve) => {
        flushes.push(resolve)
        saveNow()
      }),
    stop: () => {
      if (!isAttached(now)) return
      detach()
      saveNow()
    },
  }
}
