import type { Store } from '@carafe/store'
import {
  createContext,
  createElement,
  useContext,
  useDeferredValue,
  useInsertionEffect,
  useMemo,
  useReducer,
  useState,
  version as reactVersion,
  type ReactNode,
} from 'react'
import { useLayoutEffect } from '../layout-effect.ts'
import { boundaries } from './boundary.ts'
import { useLifetime } from './effects.ts'
import { createFeed, type ConcurrentSource } from './feed.ts'
import { draw, show } from './screen.ts'
import { advance, type Token, type Version } from './version.ts'

/** The props of `Concurrent`. */
export interface ConcurrentProps<S, Source extends ConcurrentSource<S> = Store<S>> {
  /** A store made by `create`, a part of one made by `at` or `focus`, or a result of `optimistic` or `outbox`. */
  store: Source
  children?: ReactNode
}

const NO_VERSION: Version = { lineage: {}, state: undefined }

/**
 * React holds a deferred value back in an urgent render, and in no other. React 18.0 holds it back
 * in all of them, so there any render may be one that is interrupted.
 */
const useIsSurelyUrgent = (version: Version): boolean =>
  useDeferredValue(version) !== version && !reactVersion.startsWith('18.0.')

const createContexts = () => ({
  Transition: createContext<Token>({}),
  Broadcast: createContext<Token>({}),
})

/**
 * Keeps a store's state as React state, for this entry's `useState` and `useSelector` below it.
 * There an update made in `startTransition` is a real transition.
 */
export const Concurrent = <S>({
  store,
  children,
}: ConcurrentProps<S, ConcurrentSource<S>>): ReactNode => {
  const Boundaries = boundaries()
  const outer = useContext(Boundaries)
  const [contexts] = useState(createContexts)
  const [queued, dispatch] = useReducer(advance, NO_VERSION)
  const feed = useMemo(() => createFeed(store as Store<unknown>, dispatch), [store])
  const boundary = useMemo(() => ({ ...contexts, feed, outer }), [contexts, feed, outer])

  const version = queued.lineage === feed.shown.version.lineage ? queued : feed.shown.version
  const frame = draw(feed, version, useIsSurelyUrgent(version))

  useInsertionEffect(() => show(feed, frame))
  useLifetime(feed, feed.connect)
  useLayoutEffect(() => {
    // While it was hidden, the feed may have taken the boundary to be removed.
    feed.connect()
    // The store may have changed since the feed was made.
    feed.catchUp()
  }, [feed])

  return createElement(
    Boundaries.Provider,
    { value: boundary },
    createElement(
      contexts.Transition.Provider,
      { value: frame.transition },
      createElement(contexts.Broadcast.Provider, { value: frame.broadcast }, children),
    ),
  )
}
