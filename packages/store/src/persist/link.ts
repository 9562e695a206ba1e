import { runtime } from '../core/runtime.ts'
import { replacement } from '../core/origin.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { createBacklog } from './backlog.ts'
import { handleOf } from './handle.ts'
import { announceLeaving, lastWrites } from './handover.ts'
import { followHiding, followKey, isHidden } from './page.ts'
import type { Settings } from './settings.ts'
import { createSlot } from './slot.ts'
import { createLinkState, hasLoaded, hasWork, isAttached } from './states.ts'
import { runSteps, type Steps } from './steps.ts'
import type { Persistence, PersistStorage } from './types.ts'
import { followUpdates, replayOn, type Update } from './updates.ts'

/**
 * Keeps a store and a key of a storage in step.
 *
 * Invariant: one request to the storage is under way at a time, and a read that is due goes before
 * a write. So writes land in order, and none replaces a text that is known to be unread.
 */
export const link = <S>(
  store: Store<S>,
  storage: PersistStorage,
  settings: Settings<S>,
): Persistence => {
  const { key, throttle, onError } = settings
  const now = createLinkState()
  const backlog = createBacklog<S>(key)
  const slot = createSlot(storage, settings, backlog.confirm)
  const cleanups: Unsubscribe[] = []
  const flushes: IO<void>[] = []
  let resolveReady: IO<void>, resolveEnded: IO<void>, leave: IO<void> | undefined
  const ready = new Promise<void>((resolve) => (resolveReady = resolve))
  const ended = new Promise<void>((resolve) => (resolveEnded = resolve))

  /** A state from the storage that waits for the store to have a place in its whole. */
  let held: { state: S } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  const placeHeld = (): void => {
    if (!held || !isAttached(now) || !mayWork() || !updates.hasPlace()) return
    const { state } = held
    held = undefined
    try {
      store.apply(replacement('load', state))()
    } catch (error) {
      // Only a listener's error means that the state was committed.
      if (!(error instanceof AggregateError)) giveUp()
      onError(error)
    }
  }

  const adopt = (loaded: S, mustSave: boolean): void => {
    const { state, errors } = backlog.rebase(loaded)
    if (mustSave) backlog.change(state)
    held = { state }
    placeHeld()
    // Only now, or an update that `onError` makes would be overwritten.
    for (const error of errors) onError(error)
  }

  function* load(): Steps<void> {
    const isFirst = !hasLoaded(now)
    if (isFirst) yield lastWrites(storage, key)
    now.on('reading')
    const content = now.life === 'abandoned' ? undefined : yield* slot.read()
    now.on('answered')
    if (now.life === 'abandoned') return giveUp()
    // Another tab's state is never written back, even if it had to be migrated.
    if (content) adopt(content.state, content.migrated && isFirst)
    if (!backlog.isPending()) backlog.clear()
    if (isFirst) {
      now.on('loaded')
      yield* slot.rescue()
      resolveReady()
    } else if (content && backlog.isPending()) schedule()
  }

  const reportFailedWrite = (error: unknown, wasRetry: boolean): void => {
    const wasDue = now.write !== 'none'
    now.on('failed')
    onError(error)
    now.on('reported')
    if (updates.isCaughtUp()) now.on('caughtUp')
    if (!wasDue) now.on(wasRetry ? 'retryRefused' : 'retryAsked')
  }

  function* save(): Steps<void> {
    // A flush waits for the first write that starts after it, and for no later one.
    const served = flushes.length
    // News of another tab's write may still be on its way. Where looking costs no time, look.
    const content = backlog.isPending() && slot.isSynchronous() && (yield* slot.read())
    if (content) return adopt(content.state, false)
    const isRetry = now.write === 'retry'
    now.on('writing')
    clearTimeout(timer)
    timer = undefined
    const failure = backlog.isPending() && (yield* slot.write(backlog.attempt()))
    if (failure) {
      // The next update or flush tries again.
      backlog.refuse()
      reportFailedWrite(failure.error, isRetry)
    } else backlog.confirm()
    for (const resolve of flushes.splice(0, served)) resolve()
  }

  const mayWork = (): boolean => !runtime.journal && !runtime.inside && updates.isCaughtUp()

  function* work(): Steps<void> {
    now.on('started')
    try {
      while (hasWork(now) && mayWork()) yield* now.read === 'due' ? load() : save()
    } catch (error) {
      giveUp()
      onError(error)
    }
    now.on('finished')
    if (hasWork(now)) return queueMicrotask(start)
    for (const resolve of flushes.splice(0)) resolve()
    if (isAttached(now)) return
    // A later flush must not write over what a newer link has saved.
    backlog.clear()
    leave?.()
    resolveEnded()
  }

  const start = (): void => {
    if (now.loop === 'idle') runSteps(work())
  }

  const saveNow = (): void => {
    now.on('wanted')
    start()
  }

  const schedule = (): void => {
    if (!throttle || !isAttached(now) || isHidden()) now.on('wanted')
    else timer ??= setTimeout(saveNow, throttle)
  }

  const onUpdate = (heard: Update<S>): void => {
    const { reducer, state, changed } = held ? replayOn(held.state, heard, onError) : heard
    if (held) held = { state }
    // An update that did nothing to this state may do something to the one that is being read.
    if (reducer && (changed || now.read !== 'none')) backlog.keep(reducer)
    if (changed) backlog.change(state)
    if (changed && now.report === 'none') schedule()
  }

  const onCaughtUp = (): void => {
    now.on('caughtUp')
    placeHeld()
    if (hasWork(now)) start()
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
  }

  const giveUp = (): void => {
    now.on('gaveUp')
    backlog.clear()
    detach()
    start()
  }

  const readAgain = (): void => {
    if (!isAttached(now)) return
    now.on('news')
    start()
  }

  const flush = (): Promise<void> =>
    new Promise((resolve) => {
      flushes.push(resolve)
      saveNow()
    })

  const stop = (): void => {
    if (!isAttached(now)) return
    detach()
    if (hasLoaded(now) && backlog.isPending())
      leave = announceLeaving(storage, { key, hurry: start, ended })
    saveNow()
  }

  const updates = followUpdates(store, onUpdate, onCaughtUp)
  cleanups.push(updates.cancel, ...followHiding(saveNow))
  try {
    cleanups.push(...followKey(storage, key, readAgain))
  } catch (error) {
    onError(error)
  }
  start()
  return handleOf({ ready, flush, stop }, ended)
}
