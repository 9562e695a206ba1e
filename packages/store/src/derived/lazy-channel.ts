import type { Channel } from '../internal/delivery.ts'
import { subscriber } from '../internal/subscription.ts'
import type { IO, Listener, Unsubscribe } from '../types.ts'

/** A channel that follows its sources only while it has subscribers of its own. */
export interface LazyChannel<S> extends Channel {
  read: IO<S>
  connect(): Unsubscribe
  /** Present while connected. */
  disconnect: Unsubscribe | undefined
}

const disconnectIfIdle = <S>(channel: LazyChannel<S>): void => {
  const { disconnect, listeners } = channel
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
