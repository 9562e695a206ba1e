import { runtime } from '../core/runtime.ts'
import { replacement } from '../core/origin.ts'
import type { IO, Store, Unsubscribe } from '../core/types.ts'
import { createBacklog } from './backlog.ts'
import { handleOf } from './handle.ts'
import { announceLeaving, lastWrites } from './handover.ts'
import { followHiding, followKey, isHidden } from './page.ts'
import type { Settings } from './settings.ts'
import { createSlot } from './slot.ts'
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
  const backlog = createBacklog<S>(key)
  const slot = createSlot(storage, settings, backlog.confirm)
  const cleanups: Unsubscribe[] = []
  const flushes: IO<void>[] = []
  let resolveReady: IO<void>, resolveEnded: IO<void>, leave: IO<void> | undefined
  const ready = new Promise<void>((resolve) => (resolveReady = resolve))
  const ended = new Promise<void>((resolve) => (resolveEnded = resolve))

  /** A state from the storage that waits for the store to have a place in its whole. */
  let held: { state: S } | undefined
  /** The updates that `onError` makes for a failed write start no write, or that would be a loop. */
  let quiet: 'reporting' | 'catching up' | undefined
  /** Whether `onError` asked for the write that is due. It cannot ask again if that fails too. */
  let retryDue = false
  let timer: ReturnType<typeof setTimeout> | undefined
  let attached = true
  let opened = false
  let busy = false
  let reading = false
  let readDue = true
  let writeDue = false

  const placeHeld = (): void => {
    if (!held || !attached || !mayWork() || !updates.hasPlace()) return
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
    if (!opened) yield lastWrites(storage, key)
    readDue = false
    reading = true
    const content = attached || opened ? yield* slot.read() : undefined
    reading = false
    // The saved state never reached the store, so the store's is no successor of it.
    if (!opened && !attached) return giveUp()
    // Another tab's state is never written back, even if it had to be migrated.
    if (content) adopt(content.state, content.migrated && !opened)
    if (!backlog.isPending()) backlog.clear()
    if (!opened) {
      opened = writeDue = true
      yield* slot.rescue()
      resolveReady()
    } else if (content && backlog.isPending()) schedule()
  }

  const reportFailedWrite = (error: unknown, wasRetry: boolean): void => {
    const wasDue = writeDue
    quiet = 'reporting'
    onError(error)
    quiet = updates.isCaughtUp() ? undefined : 'catching up'
    if (wasRetry) writeDue = wasDue
    retryDue = writeDue && !wasDue
  }

  function* save(): Steps<void> {
    // A flush waits for the first write that starts after it, and for no later one.
    const served = flushes.length
    // News of another tab's write may still be on its way. Where looking costs no time, look.
    const content = backlog.isPending() && slot.isSynchronous() && (yield* slot.read())
    if (content) return adopt(content.state, false)
    const isRetry = retryDue
    writeDue = retryDue = false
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
    busy = true
    try {
      while ((readDue || writeDue) && mayWork()) yield* readDue ? load() : save()
    } catch (error) {
      giveUp()
      onError(error)
    }
    busy = false
    if (readDue || writeDue) return queueMicrotask(start)
    for (const resolve of flushes.splice(0)) resolve()
    if (attached) return
    // A later flush must not write over what a newer link has saved.
    backlog.clear()
    leave?.()
    resolveEnded()
  }

  const start = (): void => {
    if (!busy) runSteps(work())
  }

  const saveNow = (): void => {
    writeDue = true
    start()
  }

  const schedule = (): void => {
    if (!throttle || !attached || isHidden()) writeDue = true
    else timer ??= setTimeout(saveNow, throttle)
  }

  const onUpdate = (heard: Update<S>): void => {
    const { reducer, state, changed } = held ? replayOn(held.state, heard, onError) : heard
    if (held) held = { state }
    // An update that did nothing to this state may do something to the one that is being read.
    if (reducer && (changed || readDue || reading)) backlog.keep(reducer)
    if (changed) backlog.change(state)
    if (changed && !quiet) schedule()
  }

  const onCaughtUp = (): void => {
    if (quiet === 'catching up') quiet = undefined
    placeHeld()
    if (readDue || writeDue) start()
  }

  const detach = (): void => {
    attached = false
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
    readDue = writeDue = false
    backlog.clear()
    detach()
    start()
  }

  const readAgain = (): void => {
    if (!attached) return
    readDue = true
    start()
  }

  const flush = (): Promise<void> =>
    new Promise((resolve) => {
      flushes.push(resolve)
      saveNow()
    })

  const stop = (): void => {
    if (!attached) return
    detach()
    if (opened && backlog.isPending())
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
