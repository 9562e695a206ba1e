import type { Options } from '@carafe/store'
import { selectCached, type SelectorCache } from '@carafe/store/connect'
import type { Lifetime } from './effects.ts'
import type { Token } from './version.ts'

/** The arguments of one render's `useSelector`. */
export interface Query {
  selector: (state: unknown) => unknown
  options: Options<unknown> | undefined
}

/** What a query makes of a state. */
export type Answer = Query & SelectorCache

/** One `useSelector` call below a boundary. */
export interface Reader extends Lifetime {
  /** Makes the component render, with the priority of the update that is being made. */
  wake: (ticket: Token) => void
  /** What is on screen. Absent until the first commit. */
  shown?: Answer
  /** The last answer that differed from `shown`, so that a selector runs once per state. */
  ahead?: Answer
  /** True if it was woken when it may have been removed, and has not rendered since. */
  isMissing?: boolean
  /** True only if the component is sure to render along with the boundary's next transition. */
  followsTransitions?: boolean
  /** True from hydration until it has caught up, if the server's state gave it another selection. */
  isBehind?: boolean
}

/** Answers a query. A value that equals the one on screen is that one, by identity. */
export const ask = (reader: Reader, { selector, options }: Query, state: unknown): Answer => {
  const { shown, ahead } = reader
  const isAhead = ahead?.selector === selector && Object.is(ahead.input, state)
  // A copy, since React may put this render aside and go on showing the other.
  const answer = { ...(isAhead ? ahead : shown), options } as Answer
  selectCached(answer, selector, state)
  if (!shown || !Object.is(answer.selected, shown.selected)) reader.ahead = answer
  // Otherwise each reader that does not render would hold on to another replaced state.
  else if (shown.selector === selector) shown.input = state
  return answer
}

/**
 * Whether a query tells two states apart. A selector that throws does: if the component is still
 * there to render with that state, the error comes again and reaches its error boundary.
 */
export const differs = (reader: Reader, query: Query, one: unknown, other: unknown): boolean => {
  if (Object.is(one, other)) return false
  try {
    const { selected } = ask(reader, query, one)
    const { selected: otherSelected } = ask(reader, query, other)
    return !Object.is(selected, otherSelected) && !query.options?.equals?.(selected, otherSelected)
  } catch {
    return true
  }
}

/** Whether a committed reader would have to render to show a state, by its own query or another. */
export const isOutdated = (reader: Reader, state: unknown, query?: Query): boolean => {
  const shown = reader.shown!
  try {
    return !Object.is(shown.selected, ask(reader, query ?? shown, state).selected)
  } catch {
    return true
  }
}
