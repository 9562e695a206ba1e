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

/** React's hook of this name, which Preact has only in `preact/compat`. */
export const useSyncExternalStore = <A>(
  subscribe: (wake: () => void) => Unsubscribe,
  read: IO<A>,
  readForServer: IO<A>,
): A => {
  const value = isHydrating() ? readForServer() : read()
  // Each fresh value would be taken for a change, and the component would render for ever.
  if (!isHydrating() && !Object.is(value, read())) {
    throw TypeError("A store's read must be steady: the same value until the state changes")
  }
  // The record is mutable. A new array around it makes the component render.
  const [[shown], setShown] = useState<[Shown<A>]>([{ value, read }])
  const refresh = (): void => {
    if (isOutdated(shown)) setShown([shown])
  }
  shown.value = value
  shown.read = read

  useLayoutEffect(() => subscribe(refresh), [subscribe])
  // The store may have changed since the render, or since the server's.
  useLayoutEffect(refresh)
  return value
}
