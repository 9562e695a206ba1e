import type { Dispatch } from 'redux'
import { assertFunction, ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'
import { KEY } from '../protocol.ts'
import type { IO, Listener, Readable, Unsubscribe } from '../core/types.ts'

// An alias, which a project that emits declarations can spell out. An interface would need a name.
type ReduxStore<S, D> = {
  getState(): S
  subscribe(listener: IO<void>): Unsubscribe
  dispatch: D
}

/** A Redux store as a `Readable`. */
export interface ReduxSource<S, D = Dispatch> extends Readable<S> {
  /** The Redux store's own `dispatch`. It acts at once, and is no IO. */
  dispatch: D
}

const sources = new WeakMap<object, unknown>()

const listen = <S>(
  redux: ReduxStore<S, unknown>,
  listener: Listener<S> | undefined,
): Unsubscribe => {
  // Followers read for themselves, and may have seen a state that came and went unannounced.
  const isFollower = KEY in listener!
  let seen: S | undefined = redux.getState()
  const stop = redux.subscribe(() => {
    // Redux calls a listener that was cancelled during this dispatch once more.
    if (!listener) return
    const before = seen
    seen = redux.getState()
    if (isFollower || !Object.is(before, seen)) listener(seen)
  })
  return () => {
    listener = seen = undefined
    stop()
  }
}

/**
 * Lets hooks, derived stores and services read a Redux store. The same store gives the same source,
 * so it can be written inline.
 */
export const fromRedux = <S, D>(reduxStore: ReduxStore<S, D>): ReduxSource<S, D> => {
  ensure(
    isFunction(reduxStore?.getState) &&
      isFunction(reduxStore.subscribe) &&
      isFunction(reduxStore.dispatch),
    'reduxStore',
    'a Redux store, with getState, subscribe and dispatch',
  )
  let source = sources.get(reduxStore) as ReduxSource<S, D> | undefined
  if (!source) {
    source = {
      read: () => reduxStore.getState(),
      subscribe: (listener) => {
        assertFunction(listener, 'listener')
        return () => listen(reduxStore, listener)
      },
      // Looked up on each call, because tests and some libraries replace it.
      dispatch: ((...args: unknown[]) =>
        (reduxStore as ReduxStore<S, (...args: unknown[]) => unknown>).dispatch(...args)) as D,
    }
    sources.set(reduxStore, source)
  }
  return source
}
