import type { IO, Store } from '../../core/types.ts'
import { clearedEpoch } from '../format/epoch.ts'
import type { Mirror } from './mirror.ts'
import type { Settings } from '../settings.ts'
import type { Slot } from '../storage/slot.ts'
import { isAttached, type LinkState } from './states.ts'
import type { Failure, Steps } from '../storage/steps.ts'
import type { PersistStorage } from '../types.ts'

/** Where each store was last persisted. */
const lastPlaces = new WeakMap<object, { storage: PersistStorage; key: string }>()

interface Parts<S> {
  store: Store<S>
  storage: PersistStorage
  settings: Settings<S>
  now: LinkState
  slot: Slot<S>
  mirror: Mirror<S>
  /** Called when a clear is asked for, before the store is reset. */
  onAsked: IO<void>
  start: IO<void>
  /** Runs steps while no one else writes, as far as that can be had. */
  exclusively(steps: Steps<Failure>): Steps<Failure>
}

/** The clears that this link is asked for. */
export interface Clearing {
  clear: () => Promise<void>
  /** Makes the clear that is due or owed in the storage. */
  wipe(): Steps<Failure>
}

/** Takes charge of a link's `clear`. */
export const createClearing = <S>(parts: Parts<S>): Clearing => {
  const { store, storage, settings, now, slot, mirror } = parts
  const waiting: ((failure: Failure) => void)[] = []
  /** The last request, until it is met. */
  let request: { defaults: S; time: number } | undefined
  let last = Promise.resolve()
  let hasFailed = false
  lastPlaces.set(store, { storage, key: settings.key })

  const clear = (): Promise<void> => {
    // To start again from `onClear`, or from `onError` for a refused clear, would never end.
    if (mirror.isResetting() || (now.report === 'running' && hasFailed)) return last
    // A rollback would bring the old state back, and so would updates that have yet to be heard.
    if (!mirror.isSettled()) return Promise.resolve().then(clear)
    let defaults: S
    try {
      defaults = settings.defaults().value
    } catch (error) {
      return Promise.reject(error as Error)
    }
    const done = new Promise<void>((resolve, reject) => {
      waiting.push((failure) => (failure ? reject(failure.error) : resolve()))
    })
    last = done
    request = { defaults, time: clearedEpoch(Date.now(), slot.epoch()).since }
    now.on('clearAsked')
    parts.onAsked()
    // After a switch of keys, the store holds the next user's state.
    const place = lastPlaces.get(store)!
    if (isAttached(now) || (place.key === settings.key && place.storage === storage))
      mirror.reset(defaults)
    parts.start()
    return done
  }

  function* wipe(): Steps<Failure> {
    const asked = request!
    const isRetry = now.clear === 'owed'
    const served = waiting.splice(0)
    now.on('clearing')
    let leftCopies: Failure
    function* steps(): Steps<Failure> {
      const outcome = yield* slot.wipe(asked.defaults, asked.time, isRetry)
      if (outcome.wasNeedless) now.on('notified')
      leftCopies = outcome.leftCopies
      return outcome.refusal
    }
    const refusal = yield* parts.exclusively(steps())
    now.on(refusal ? 'clearRefused' : 'cleared')
    if (now.clear === 'none') request = undefined
    const failure = refusal ?? leftCopies
    // idb-keyval rejects with `null` when the database is deleted under it.
    if (failure && !(failure.error instanceof Error))
      failure.error = Error(`"${settings.key}" was not cleared`, { cause: failure.error })
    for (const settle of served) settle(failure)
    hasFailed = !!failure
    if (!request && !failure) last = Promise.resolve()
    return failure
  }

  return { clear, wipe }
}
