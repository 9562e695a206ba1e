/*
 * A context would give each reader the right state, and would render all of them on each update.
 * So the state is kept here, and readers are woken one by one. That rests on one fact: a root works
 * on one render at a time. Either the boundary is part of it, and the state is that of its latest
 * frame, the draft; or it is not, and the state is the one on screen.
 */
import { mayBeRemoved } from './effects.ts'
import { isOutdated, type Reader } from './reader.ts'
import { historyOf, type Token, type Version } from './version.ts'

/** One render of a boundary. Its two tokens are the values of the boundary's two contexts. */
export interface Frame {
  version: Version
  /**
   * Changes in a render that may be interrupted, so that a reader can find out whether it is part of
   * that one. Urgent updates leave it alone: React gives up the server's markup in a Suspense
   * boundary that has yet to hydrate when a context above it changes urgently.
   */
  transition: Token
  /** Changes, and renders every reader, when one is out of date that nothing else would render. */
  broadcast: Token
  /** True while React is rendering this frame without a pause, so no other render can be running. */
  blocking?: boolean
}

/** What a boundary shows, and what it is about to. */
export interface Screen {
  shown: Frame
  /** The latest frame that is not on screen. React may have put it aside. */
  draft?: Frame
  /** Whether an urgent frame has suspended. React may come back to it in a render that pauses. */
  stalled?: boolean
  readers: Set<Reader>
  /** The updates that are not on screen yet, each with the readers that it has woken. */
  pending: Map<Token | undefined, { reader: Reader; wasVisible?: boolean }[]>
}

const missesReader = (screen: Screen, version: Version, interruptible: boolean): boolean => {
  const woken = new Set<Reader>()
  for (const { ticket } of historyOf(version)) {
    for (const { reader, wasVisible } of screen.pending.get(ticket) ?? []) {
      // React may commit a transition without its update of a component that is hidden, or was.
      if (!interruptible || (wasVisible && reader.visible)) woken.add(reader)
    }
  }
  for (const reader of screen.readers) {
    const renders =
      woken.has(reader) || reader.isBehind || (interruptible && reader.followsTransitions)
    if (!renders && (mayBeRemoved(reader) || isOutdated(reader, version.state))) return true
  }
  return false
}

/** Notes that the boundary is rendering a version. Nothing on screen depends on it until `show`. */
export const draw = (screen: Screen, version: Version, urgent: boolean): Frame => {
  const { shown } = screen
  const frame: Frame = (screen.draft = { ...shown, version, blocking: false })
  if (Object.is(version.state, shown.version.state)) return frame

  if (urgent && !screen.stalled) {
    frame.blocking = true
    queueMicrotask(() => {
      frame.blocking = false
      screen.stalled ||= screen.draft === frame
    })
  } else {
    frame.transition = {}
  }
  if (missesReader(screen, version, !frame.blocking)) frame.broadcast = {}
  return frame
}

/** Notes that React has committed a frame. */
export const show = (screen: Screen, frame: Frame): void => {
  screen.shown = frame
  screen.draft = undefined
  screen.stalled = false
  for (const version of historyOf(frame.version)) {
    for (const { reader } of screen.pending.get(version.ticket) ?? []) {
      // If it is only hidden, it has a render to come, in which it joins again.
      if (reader.isMissing) screen.readers.delete(reader)
    }
    screen.pending.delete(version.ticket)
    version.ticket = version.previous = undefined
  }
}
