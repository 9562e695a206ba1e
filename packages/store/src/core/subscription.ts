import type { IO, Listener, Readable, Unsubscribe } from './types.ts'
import { assertFunction } from './assert.ts'
import { KEY, type Channel } from '../protocol.ts'

type Follower = IO<void> & { [KEY]?: true }

/** Adds to a set. The closure that removes it again then holds neither the listener nor a state. */
export const register = (listeners: Set<unknown>, wake: unknown): Unsubscribe => {
  listeners.add(wake)
  return () => {
    listeners.delete(wake)
    wake = null
  }
}

/** Cancels several subscriptions as one. Made apart from them, it holds nothing once called. */
export const cancelAll =
  (stops: Unsubscribe[]): Unsubscribe =>
  () =>
    stops.splice(0).forEach((stop) => stop())

const onChange =
  <S>(listener: Listener<S>, read: IO<S>, seen: S): IO<void> =>
  () => {
    const before = seen
    seen = read()
    if (!Object.is(before, seen)) listener(seen)
  }

/** What a channel has to call for a listener. All but a follower hear only of a change. */
export const wakerOf = <S>(listener: Listener<S>, read: IO<S>): IO<void> =>
  (listener as Follower)[KEY] ? (listener as Follower) : onChange(listener, read, read())

/** Makes a store's `subscribe`. */
export const subscriber =
  <S>(channel: Channel, read: IO<S>): Readable<S>['subscribe'] =>
  (listener) => {
    assertFunction(listener, 'listener')
    return () => register(channel.listeners_, wakerOf(listener, read))
  }

/**
 * Calls `wake` whenever the source may have changed, without reading it. Derived stores and views
 * follow in this way because they read for themselves: they may have seen a state that came and
 * went between two deliveries, and a selector's error is theirs to handle.
 */
export const follow = (source: Readable<unknown>, wake: Follower): Unsubscribe => {
  wake[KEY] = true
  return source.subscribe(wake)()
}
