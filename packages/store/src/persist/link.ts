import { isTimeTravel } from '../devtools/time-travel.ts'
import { runtime } from '../internal/runtime.ts'
import { named } from '../internal/values.ts'
import { observe } from '../observe.ts'
import type { Commit, IO, Reducer, Store, Unsubscribe } from '../types.ts'
import { isChange } from './is-change.ts'
import { followHiding, followKey, isHidden } from './page.ts'
import type { Settings } from './settings.ts'
import { createSlot } from './slot.ts'
import { runSteps, type Steps } from './steps.ts'
import type { Persistence, PersistStorage } from './types.ts'

/**
 * Marks a state that came from a storage, which no link writes back or replays. A reducer keeps
 * only its name on the way between a whole and its parts, and between copies of the package.
 */
const LOAD = '@@persist/load'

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
  const slot = createSlot(storage, settings)
  const cleanups: Unsubscribe[] = []
  const flushes: IO<void>[] = []
  let resolveReady: IO<void>
  const ready = new Promise<void>((resolve) => (resolveReady = resolve))

  /** The state to save. The store's own may be time travel, or half of a transaction. */
  let unsaved: { state: S } | undefined
  /** The updates that no write has taken yet, to replay on a state that arrives meanwhile. */
  let reducers: Reducer<S>[] = []
  /** The state after the last commit heard of. */
  let heard = store.read()
  /** The updates that `onError` makes for a failed write start no write, or that would be a loop. */
  let quiet: 'reporting' | 'catching up' | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let attached = true
  let opened = false
  let busy = false
  let reading = false
  let readDue = true
  let writeDue = false

  const replay = (state: S, reducer: Reducer<S>): S => {
    try {
      return reducer(state)
    } catch (error) {
      onError(error)
      return state
    }
  }

  const adopt = (loaded: S, mustSave: boolean): void => {
    // The list grows during the loop if `onError` updates the store.
    let state = loaded
    for (const reducer of reducers) state = replay(state, reducer)
    unsaved = mustSave || !Object.is(state, loaded) ? { state } : undefined
    if (!unsaved) reducers = []
    try {
      if (attached) store.apply(named(LOAD, () => state))()
    } catch (error) {
      // Only a listener's error means that the state was committed.
      if (!(error instanceof AggregateError)) throw error
      onError(error)
    }
  }

  function* load(): Steps<void> {
    readDue = false
    reading = true
    const content = yield* slot.read()
    reading = false
    // The saved state never reached the store, so the store's is no successor of it.
    if (!opened && !attached) return giveUp()
    // Another tab's state is never written back, even if it had to be migrated.
    if (content) adopt(content.state, content.migrated && !opened)
    if (!unsaved) reducers = []
    if (!opened) {
      opened = true
      writeDue = true
      yield* slot.rescue()
      resolveReady()
    } else if (unsaved && content) schedule()
  }

  function* save(): Steps<void> {
    const taken = unsaved
    writeDue = false
    clearTimeout(timer)
    timer = unsaved = undefined
    reducers = []
    if (!taken) return
    const failure = yield* slot.write(taken.state)
    if (!failure) return
    // The next update or flush tries again.
    unsaved ??= taken
    quiet = 'reporting'
    onError(failure.error)
    quiet = isCaughtUp() ? undefined : 'catching up'
  }

  function* work(): Steps<void> {
    busy = true
    try {
      while (readDue || writeDue) {
        // A flush waits for the first write that starts after it, and for no later one.
        const served = readDue ? 0 : flushes.length
        yield* readDue ? load() : save()
        for (const resolve of flushes.splice(0, served)) resolve()
      }
    } catch (error) {
      giveUp()
      onError(error)
    }
    busy = false
    for (const resolve of flushes.splice(0)) resolve()
  }

  /** Observers hear of a transaction's commits one by one, and only the last is a whole state. */
  const isCaughtUp = (): boolean => !runtime.telling || Object.is(heard, store.read())

  const start = (): void => {
    if (busy) return
    if (runtime.journal || runtime.inside || !isCaughtUp()) queueMicrotask(start)
    else runSteps(work())
  }

  const saveNow = (): void => {
    writeDue = true
    start()
  }

  const schedule = (): void => {
    if (!throttle || !attached || isHidden()) writeDue = true
    else timer ??= setTimeout(saveNow, throttle)
  }

  const hear = (commit: Commit<S>): void => {
    const { reducer, after } = commit
    heard = after
    if (reducer.name !== LOAD && !isTimeTravel(reducer)) {
      const changed = isChange(store, commit)
      // An update that did nothing to this state may do something to the one that is being read.
      if (changed || readDue || reading) reducers.push(reducer)
      if (changed) unsaved = { state: after }
      if (changed && !quiet) schedule()
    }
    if (!isCaughtUp()) return
    if (quiet === 'catching up') quiet = undefined
    if (writeDue) start()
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
    unsaved = undefined
    reducers = []
    detach()
  }

  const readAgain = (): void => {
    if (!attached) return
    readDue = true
    start()
  }

  cleanups.push(observe(store, hear)(), ...followHiding(saveNow))
  try {
    cleanups.push(...followKey(storage, key, readAgain))
  } catch (error) {
    onError(error)
  }
  start()

  return {
    ready,
    flush: () =>
      new Promise((resolve) => {
        flushes.push(resolve)
        saveNow()
      }),
    stop: () => {
      if (!attached) return
      detach()
      saveNow()
    },
  }
}
