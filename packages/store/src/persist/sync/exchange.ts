import type { IO, Reducer } from '../../core/types.ts'
import { hasPlace } from '../../derived/place.ts'
import type { Backlog } from './backlog.ts'
import { isClearSince } from '../format/epoch.ts'
import { hasLock } from '../storage/lock.ts'
import type { Mirror } from './mirror.ts'
import { warnOfMissingKeys } from '../format/missing-keys.ts'
import type { Settings } from '../settings.ts'
import type { Incoming, Slot } from '../storage/slot.ts'
import { isAttached, type LinkState } from './states.ts'
import type { Failure, Steps } from '../storage/steps.ts'
import type { PersistStorage } from '../types.ts'

declare const process: { env: { NODE_ENV?: string } }

interface Parts<S> {
  storage: PersistStorage
  settings: Settings<S>
  now: LinkState
  backlog: Backlog<S>
  slot: Slot<S>
  mirror: Mirror<S>
  /** Forgets every update so far, since a clear has come. */
  dropUpdates: IO<void>
}

/** The way of a state from the key to the store, and back. A method that throws ends the link. */
export interface Exchange<S> {
  /** Takes a text that the key no longer holds, in the place of `own`, with these updates replayed. */
  recover(text: string, own: string | undefined, reducers: Reducer<S>[]): void
  /** Reads the key and receives its text. Only the first read ends the link by failing. */
  pull(): Steps<Failure>
  /** Writes what is unsaved, on top of whatever a read finds first. */
  push(): Steps<Failure>
}

const warned = /* @__PURE__ */ new WeakSet<object>()

/** For development: looks for missing keys in the first state that these settings load. */
const warnOnce = <S>(settings: Settings<S>, loaded: S): void => {
  if (settings.merge || settings.decode || warned.has(settings)) return
  warned.add(settings)
  warnOfMissingKeys(settings.key, loaded, settings.creation().value)
}

/** Joins a link's slot and mirror. */
export const createExchange = <S>(parts: Parts<S>): Exchange<S> => {
  const { storage, settings, now, backlog, slot, mirror } = parts
  const attachedAt = Date.now()

  /** Brings the store in line with what someone else wrote. */
  const receive = (incoming: Incoming<S> | undefined): void => {
    if (!incoming) return
    const { content, isClear } = incoming
    if (isClear) {
      parts.dropUpdates()
      if (isAttached(now)) mirror.reset(settings.defaults().value)
    }
    if (content.kind === 'state') {
      try {
        if (process.env.NODE_ENV !== 'production') warnOnce(settings, content.state)
      } catch {
        // No `process`.
      }
      // Another tab's state is never written back, even if it had to be migrated.
      mirror.show(content.state, content.isOutdated && now.life === 'loading')
    } else if (content.kind === 'blank') {
      // As after a clear, a container that comes later brings the next user's value.
      const defaults = isClear || !mirror.hasPlace() ? undefined : settings.defaults()
      if (defaults && hasPlace(defaults)) mirror.show(defaults.value)
    } else if (content.kind === 'newer') throw content.error
    else settings.onError(content.error)
  }

  function* pull(): Steps<Failure> {
    now.on('reading')
    let text: string | undefined
    try {
      text = yield* slot.fetch()
    } catch (error) {
      if (now.life === 'loading') throw error
      now.on('readFailed')
      return { error }
    }
    const wasNotified = now.read === 'due'
    now.on('answered')
    if (now.life === 'abandoned' || now.clear !== 'none') return undefined
    const incoming = slot.take(text)
    if (incoming && now.life === 'loading')
      incoming.isClear = isClearSince(slot.epoch(), attachedAt, wasNotified)
    receive(incoming)
    if (!backlog.isPending()) {
      backlog.clear()
      if (!slot.needsCleanup()) now.on('saved')
    }
    return undefined
  }

  function* push(): Steps<Failure> {
    // Another tab's notification may still be on its way. Where looking is free or decisive, look.
    const mustRead = slot.isSynchronous() || hasLock(storage) || now.read !== 'none'
    const unread = mustRead && (yield* pull())
    if (unread) {
      backlog.limit()
      return unread
    }
    // What is unsaved by now was made after that clear, and has to be written after it.
    if (now.clear !== 'none') return undefined
    const leftCopies = yield* slot.sweep()
    const failure = yield* backlog.isPending() ? slot.write(backlog.take()) : slot.cleanUp()
    if (failure) backlog.limit()
    else backlog.confirm()
    return failure ?? leftCopies
  }

  const recover: Exchange<S>['recover'] = (text, own, reducers) => {
    // If both tabs wrote the same text, it still has to be taken afresh.
    if (text === own) slot.forget()
    const incoming = slot.take(text)
    if (own !== undefined) slot.markStale(own)
    backlog.restore(reducers)
    receive(incoming)
  }

  return { recover, pull, push }
}
