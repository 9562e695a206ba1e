import type { IO, Unsubscribe } from '../core/types.ts'
import type { Subscription } from './types.ts'

/** Starts calling a listener, as a Redux store's `subscribe` does. */
export type Listen = (listener: IO<void>) => Unsubscribe

/**
 * Counts the notifications that have entered any tree. Redux also notifies when the state is the
 * same object, so only this count tells a new notification from a second look at the last one.
 */
export const notifications = { count: 0 }

/** Marks the subscriptions that keep that count. Others come from react-redux or from the app. */
export const COUNTED: unique symbol = Symbol()

type Listeners = ReturnType<Subscription['getListeners']>

const createListeners = (): Listeners => {
  const callbacks = new Set<IO<void>>()
  return {
    clear: () => callbacks.clear(),
    get: () => Array.from(callbacks, (callback) => ({ callback })),
    notify: () => {
      for (const callback of callbacks) callback()
    },
    subscribe: (callback) => {
      // The same function may subscribe twice, and each subscription is its own.
      let entry: IO<void> | undefined = callbacks.has(callback) ? () => callback() : callback
      callbacks.add(entry)
      return () => {
        callbacks.delete(entry!)
        entry = undefined
      }
    },
  }
}

/** The `subscription` of a context value. It listens upstream only while something needs it to. */
export const createSubscription = (listenUpstream: Listen): Subscription => {
  let listeners: Listeners | undefined
  let holders = 0
  let stop: Unsubscribe | undefined
  let releaseSelf: Unsubscribe | undefined

  const hold = (cancel?: Unsubscribe): Unsubscribe => {
    let held = true
    if (!holders++) stop = listenUpstream(subscription.handleChangeWrapper)
    return () => {
      cancel?.()
      if (held && !--holders) stop?.()
      held = false
    }
  }

  const subscription: Subscription & { [COUNTED]: true } = {
    [COUNTED]: true,
    onStateChange: undefined,
    addNestedSub: (listener) => hold(subscription.getListeners().subscribe(listener)),
    notifyNestedSubs: () => {
      notifications.count++
      listeners?.notify()
    },
    handleChangeWrapper: () => subscription.onStateChange?.(),
    getListeners: () => (listeners ??= createListeners()),
    isSubscribed: () => !!releaseSelf,
    trySubscribe: () => {
      releaseSelf ??= hold()
    },
    tryUnsubscribe: () => {
      releaseSelf?.()
      releaseSelf = undefined
    },
  }
  return subscription
}
