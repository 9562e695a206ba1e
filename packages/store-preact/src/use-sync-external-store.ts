import type { IO, Unsubscribe } from '@carafe/store'
import { useLayoutEffect, useState } from 'preact/hooks'
import { isHydrating } from './hydration.ts'

interface Shown<A> {
  value: A
  read: IO<A>
}

const isOutdated = <A>({ value, read }: Shown<A>): boolean => {
  try {
    return !Object.is(value, read())
  } catch {
    // If the component is still there to render, the error comes again and reaches its boundary.
    return true
  }
}

/** With a read that is not steady, each fresh value would be taken for a change. */
const isSteady = <A>(read: IO<A>): boolean => {
  try {
    return Object.is(read(), read())
  } catch {
    // The next render meets the error.
    return true
  }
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
    const stop = subscribe(() => isOutdated(shown) && setShown([shown]))
    // The store may have changed since the render, or since the server's.
    if (!isOutdated(shown)) return stop
    if (isSteady(shown.read)) {
      setShown([shown])
      return stop
    }
    stop()
    throw TypeError("A store's read must be steady: the same value until the state changes")
  }, [subscribe])
  return value
}
