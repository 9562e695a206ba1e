import type { IO, Unsubscribe } from '@carafe/store'
import { useLayoutEffect, useState } from 'preact/hooks'
import { isHydrating } from './hydration.ts'

/** What a hook has rendered, and how to find out what it would render now. */
export interface Shown<A> {
  value: A
  read(): A
}

export const isOutdated = <A>(shown: Shown<A>): boolean => {
  try {
    return !Object.is(shown.value, shown.read())
  } catch {
    // If the component is still there to render, the error comes again and reaches its boundary.
    return true
  }
}

/** With a read that is not steady, each fresh value would be taken for a change. */
const isSteady = <A>(shown: Shown<A>): boolean => {
  try {
    return Object.is(shown.read(), shown.read())
  } catch {
    // The next render meets the error.
    return true
  }
}

/** Follows a subscription that has just begun: the store may have changed since the render, or the server's. */
export const catchUp = <A>(shown: Shown<A>, render: IO<void>, stop: Unsubscribe): Unsubscribe => {
  if (!isOutdated(shown)) return stop
  if (isSteady(shown)) {
    render()
    return stop
  }
  stop()
  throw TypeError("A store's read must be steady: the same value until the state changes")
}

const firstShown = <A>(): [Shown<A>] => [{ value: undefined, read: undefined } as never]

/** React's hook of this name, which Preact has only in `preact/compat`. */
export const useSyncExternalStore = <A>(
  subscribe: (wake: () => void) => Unsubscribe,
  read: IO<A>,
  readForServer: IO<A>,
): A => {
  const value = isHydrating() ? readForServer() : read()
  // The record is mutable. A new array around it makes the component render.
  const [[shown], setShown] = useState(firstShown<A>)
  shown.value = value
  shown.read = read

  useLayoutEffect(() => {
    const render = (): void => setShown([shown])
    const stop = subscribe(() => isOutdated(shown) && render())
    return catchUp(shown, render, stop)
  }, [subscribe])
  return value
}
