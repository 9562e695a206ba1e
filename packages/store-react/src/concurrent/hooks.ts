import type { Options } from '@carafe/store'
import { useInsertionEffect, useMemo, useReducer } from 'react'
import { useLayoutEffect } from '../layout-effect.ts'
import { useBoundary } from './boundary.ts'
import { useLifetime } from './effects.ts'
import type { ConcurrentSource, Feed } from './feed.ts'
import { ask, type Query, type Reader } from './reader.ts'
import { useServerState } from './use-server-state.ts'
import { useStateInRender } from './use-state-in-render.ts'
import type { Token } from './version.ts'

// A new array each time, so that React renders even when it replays a ticket that it has seen.
const noteTicket = (_: [Token?], ticket: Token): [Token?] => [ticket]

const createReader = ({ readers }: Feed, wake: Reader['wake']) => {
  const reader: Reader = { wake }
  const connect = () => {
    readers.add(reader)
    return () => void readers.delete(reader)
  }
  const appear = () => {
    reader.visible = true
    return () => void (reader.visible = false)
  }
  return { reader, connect, appear }
}

/**
 * Gives what the selector makes of the state that the store's `<Concurrent>` boundary is showing,
 * and renders again when that changes.
 */
export const useSelector = <S, A = never>(
  selector: (state: S) => A,
  store: ConcurrentSource<S>,
  options?: Options<NoInfer<A>>,
): A => {
  const boundary = useBoundary(store)
  const { feed } = boundary
  const query = { selector, options } as Query
  // Checks the arguments as the ordinary hooks do.
  feed.selection.readers(query.selector, query.options)

  const [[ticket], wake] = useReducer(noteTicket, [])
  const { reader, connect, appear } = useMemo(() => createReader(feed, wake), [feed])
  const [current, follows] = useStateInRender(boundary, reader, query, ticket)
  const [state, isBehind] = useServerState(feed, reader, query, current, !!ticket)
  const answer = ask(reader, query, state)

  // The feed lets go of a reader that seems to have been removed. This one has not been.
  if (reader.isMissing) feed.readers.add(reader)
  reader.isMissing = false
  // A render that changes nothing runs no effect, yet it ends the subscription to a context.
  reader.followsTransitions &&= follows
  useInsertionEffect(() => {
    reader.shown = answer
    reader.ahead = undefined
    reader.followsTransitions = follows
    reader.isBehind = isBehind
  })
  useLifetime(reader, connect)
  useLayoutEffect(appear, [appear])
  return answer.selected as A
}

const identity = <S>(state: S): S => state

/** Gives the state that the store's `<Concurrent>` boundary is showing. */
export const useState = <S>(store: ConcurrentSource<S>, options?: Options<NoInfer<S>>): S =>
  useSelector(identity, store, options)
