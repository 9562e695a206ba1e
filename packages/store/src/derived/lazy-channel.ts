import type { Channel } from '../protocol.ts'
import { internalsOf } from '../core/internals.ts'
import { updatesRefusedIn } from '../core/phase.ts'
import { deliver } from '../core/delivery.ts'
import { follow, subscriber } from '../core/subscription.ts'
import type { IO, Listener, Readable, Unsubscribe } from '../core/types.ts'

/** A channel that follows its sources only while it has subscribers of its own. */
export interface LazyChannel<S> extends Channel {
  read: IO<S>
  connect(): Unsubscribe
  /** Present while connected. */
  disconnect: Unsubscribe | undefined
}

/** Follows one of a derived store's sources. `enqueueChanged` queues the channels that are due. */
export const followSource = (source: Readable<unknown>, enqueueChanged: IO<void>): Unsubscribe =>
  follow(source, () => {
    // A foreign update cannot be refused as `apply` is, so a loop is cut by not passing it on.
    if (updatesRefusedIn() === 'listener loop' && !internalsOf(source)) {
      throw Error('update inside a listener loop')
    }
    enqueueChanged()
    // Only a foreign source calls from outside a delivery.
    deliver()
  })

const disconnectIfIdle = <S>(channel: LazyChannel<S>): void => {
  const { disconnect, listeners_: listeners } = channel
  if (listeners.size) return
  channel.disconnect = undefined
  disconnect?.()
}

// A function of its own, so that the closure it returns does not hold the listener.
const thenDisconnect =
  <S>(channel: LazyChannel<S>, cancel: Unsubscribe): Unsubscribe =>
  () => {
    cancel()
    disconnectIfIdle(channel)
  }

/** A derived store's `subscribe`. */
export const subscribeLazily = <S>(
  channel: LazyChannel<S>,
  listener: Listener<S>,
): IO<Unsubscribe> => {
  const start = subscriber(channel, channel.read)(listener)
  return () => {
    // Connecting comes first, because it may bring a source up to date.
    channel.disconnect ??= channel.connect()
    try {
      return thenDisconnect(channel, start())
    } finally {
      // Only when `start` has failed, on a selector that throws, is there no subscriber now.
      disconnectIfIdle(channel)
    }
  }
}
