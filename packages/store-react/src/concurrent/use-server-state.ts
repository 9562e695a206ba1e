import { startTransition, useEffect, useReducer, useSyncExternalStore } from 'react'
import type { Feed } from './feed.ts'
import { differs, isOutdated, type Query, type Reader } from './reader.ts'

const identity = (state: unknown): unknown => state
const subscribeToNothing = () => () => {}
const constant = (): null => null
const always = (): boolean => true

/** True on a server and while hydrating. The snapshot never changes, since React would render again at once. */
const useIsHydrating = (): boolean => {
  let isHydrating = false
  useSyncExternalStore(subscribeToNothing, constant, () => {
    isHydrating = true
    return null
  })
  return isHydrating
}

/**
 * Gives the server's state in the place of `state` while a reader hydrates, and tells whether that
 * leaves the reader behind. It then catches up in a transition, which React holds back for as long as
 * it would cost the server's markup in a Suspense boundary below. An update that wakes the reader
 * ends the wait, and so does a selector that asks for something else.
 */
export const useServerState = (
  feed: Feed,
  reader: Reader,
  query: Query,
  state: unknown,
  isWoken: boolean,
): [state: unknown, isBehind: boolean] => {
  const isHydrating = useIsHydrating()
  const [hasCaughtUp, catchUp] = useReducer(always, false)
  let isBehind = false

  if (isHydrating || (reader.isBehind && !hasCaughtUp && !isWoken)) {
    const serverState = feed.selection.readers(identity)[1]()
    if (isHydrating || !isOutdated(reader, serverState, query)) {
      isBehind = differs(reader, query, serverState, state)
      state = serverState
    }
  }
  useEffect(() => {
    if (isBehind) startTransition(catchUp)
  }, [isBehind])
  return [state, isBehind]
}
