import { subscribeLazily, type LazyChannel } from '../derived/lazy-channel.ts'
import { ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'
import { deliver, enqueue } from '../core/delivery.ts'
import { KEY } from '../protocol.ts'
import { updatesRefusedIn, failDelivery } from '../core/phase.ts'
import type { Listener, Readable, Unsubscribe } from '../core/types.ts'
import type { InteropObservable, Observer, Subscribable } from './types.ts'

/** The browser's own Observable gives no subscription: a signal ends it. */
type WebObservable<A> = {
  subscribe: (observer: Partial<Observer<A>>, options: { signal: AbortSignal }) => void
}

type Observable<A> = Subscribable<A> | Omit<InteropObservable<A>, 'subscribe'> | WebObservable<A>

const subscribableOf = <A>(observable: Observable<A>): Subscribable<A> => {
  const members = Object(observable) as Record<PropertyKey, unknown>
  const interop = members[Symbol.observable] ?? members['@@observable']
  const result = (isFunction(interop) ? interop.call(observable) : members) as Subscribable<A>
  // A store has a `subscribe` too, of another kind.
  ensure(isFunction(result?.subscribe) && !(KEY in result), 'observable', 'an observable')
  return result
}

/** Subscribes to either kind of observable. */
const subscribeTo = <A>(source: WebObservable<A>, observer: Observer<A>): Unsubscribe => {
  let controller: AbortController | undefined
  const subscription = source.subscribe(observer, {
    // Made on demand, so that the other kind needs no AbortController.
    get signal() {
      return (controller ??= new AbortController()).signal
    },
  }) as ReturnType<Subscribable<A>['subscribe']> | undefined
  return () => {
    controller?.abort()
    subscription?.unsubscribe()
  }
}

/**
 * A read-only store of an observable's latest value, or of `initial` until there is one. It is
 * subscribed to the observable only while it has subscribers of its own, and keeps its last value
 * in between and after the observable ends. An error of the observable goes to `console.error`.
 */
export function fromObservable<A>(observable: Observable<A>, initial: NoInfer<A>): Readable<A>
/** The same, with an initial state of another type, such as `null`. */
export function fromObservable<A, Initial>(
  observable: Observable<A>,
  initial: Initial,
): Readable<A | Initial>
export function fromObservable<A>(observable: Observable<A>, initial: A): Readable<A> {
  const subscribable = subscribableOf(observable)
  let state: A = initial

  const receive = (value: A): void => {
    if (Object.is(state, value)) return
    if (updatesRefusedIn() === 'listener loop') {
      // Not thrown, because an observable library would keep it from whoever started the loop.
      failDelivery(Error('emission inside a listener loop'))
      return
    }
    state = value
    if (!channel.listeners_.size) return
    enqueue(channel)
    // Listeners never run inside a reducer. Its `apply` tells them, unless the reducer throws.
    if (updatesRefusedIn()) queueMicrotask(() => deliver())
    else deliver()
  }

  const connect = (): Unsubscribe => {
    let open = true
    const unsubscribe = subscribeTo(subscribable, {
      next: (value) => void (open && receive(value)),
      error: (error) => {
        if (open) console.error(error)
        open = false
      },
      complete: () => (open = false),
    })
    return () => {
      open = false
      unsubscribe()
    }
  }

  const read = (): A => state
  const channel: LazyChannel<A> = {
    read,
    connect,
    listeners_: new Set(),
    runs_: 0,
    disconnect: undefined,
  }
  const store = {
    [KEY]: { initial_: initial },
    read,
    subscribe: (listener: Listener<A>) => subscribeLazily(channel, listener),
  }
  return store
}
