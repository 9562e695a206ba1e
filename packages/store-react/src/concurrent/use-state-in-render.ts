import { useContext } from 'react'
import type { Boundary } from './boundary.ts'
import { differs, type Query, type Reader } from './reader.ts'
import type { Token } from './version.ts'

/**
 * Gives the state that a reader has to show in the render that is running, and whether it now
 * follows transitions. `ticket` is that of the last update that woke it and that this render includes.
 */
export const useStateInRender = (
  { feed, Transition, Broadcast }: Boundary,
  reader: Reader,
  query: Query,
  ticket: Token | undefined,
): [state: unknown, followsTransitions: boolean] => {
  const { shown, draft = shown } = feed
  const broadcast = useContext(Broadcast)
  const surelyInDraft = draft.blocking || feed.pending.has(ticket) || broadcast !== shown.broadcast
  const { state } = (surelyInDraft ? draft : shown).version

  // Reading a context is subscribing to it until the next render. So a reader asks only when the
  // answer matters, when a pending update will change its selection, or when it is hidden and
  // cannot count on being woken.
  const follows =
    (!!reader.shown && !reader.visible) ||
    differs(reader, query, state, draft.version.state) ||
    differs(reader, query, state, feed.newest)
  const transition = useContext(follows ? Transition : Broadcast)
  const inDraft = follows && transition !== shown.transition

  return [inDraft ? draft.version.state : state, follows]
}
