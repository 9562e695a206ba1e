import { assertSource, ensure } from '../core/assert.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { follow } from '../core/subscription.ts'
import type { Readable, Unsubscribe } from '../core/types.ts'
import type { InteropObservable, Observer, Subscribable } from './types.ts'

const NOTHING_YET = {}

const emitStates = <S>(source: Readable<S>, observer: Partial<Observer<S>>): Unsubscribe => {
  let last: unknown = NOTHING_YET
  const emit = (): void => {
    let state: S
    try {
      state = source.read()
    } catch (error) {
      stop()
      if (!observer.error) throw error
      return observer.error(error)
    }
    if (Object.is(state, last)) return
    last = state
    observer.next?.(state)
  }
  let started = false
  const stop = follow(source, () => void (started && emit()))
  started = true
  try {
    // Like any listener, the first call finishes before the updates that it makes are delivered.
    holdingDelivery(emit)
  } catch (error) {
    stop()
    throw error
  }
  return stop
}

/**
 * An observable of the current state and each later one, which RxJS's `from` accepts. It never
 * completes. A selector that throws ends it with that error.
 */
export const toObservable = <S>(source: Readable<S>): InteropObservable<S> => {
  assertSource(source, 'source')
  const subscribe: Subscribable<S>['subscribe'] = (given) => {
    const observer = typeof given === 'function' ? { next: given } : given
    ensure(observer && typeof observer === 'object', 'observer', 'a function or an object')
    return { unsubscribe: emitStates(source, observer) }
  }
  const self = (): unknown => observable
  // A library picks its key when it loads, which may be before or after a polyfill of the symbol.
  const observable = {
    subscribe,
    '@@observable': self,
    [Symbol.observable ?? '@@observable']: self,
  }
  return observable as unknown as InteropObservable<S>
}
