import type { Token } from './version.ts'

/** The arguments of one render's `useSelector`. */
export interface Query {
  selector: (state: unknown) => unknown
  equals: ((a: unknown, b: unknown) => boolean) | undefined
}

/** What a query makes of a state. */
export interface Answer extends Query {
  state: unknown
  value: unknown
}

/** One `useSelector` call below a boundary. */
export interface Reader {
  /** Makes the component render, with the priority of the update that is being made. */
  wake: (ticket: Token) => void
  /** What is on screen. Absent until the first commit. */
  shown?: Answer
  /** The last answer that differed from `shown`, so that a selector runs once per state. */
  ahead?: Answer
  /** False while Suspense or Activity hides it. */
  visible?: boolean
  /** True only if the component is sure to render along with the boundary's next transition. */
  followsTransitions?: boolean
  /** True from hydration until it has caught up, if the server's state gave it another selection. */
  isBehind?: boolean
}

/** Answers a query. A value that equals the one on screen is that one, by identity. */
export const ask = (reader: Reader, { selector, equals }: Query, state: unknown): Answer => {
  const { shown, ahead } = reader
  for (const known of [shown, ahead]) {
    if (known?.selector === selector && Object.is(known.state, state)) return { ...known, equals }
  }
  const value = selector(state)
  if (shown && (Object.is(shown.value, value) || equals?.(shown.value, value))) {
    // Otherwise each reader that does not render would hold on to another replaced state.
    if (shown.selector === selector) shown.state = state
    return { selector, equals, state, value: shown.value }
  }
  return (reader.ahead = { selector, equals, state, value })
}

/**
 * Whether a query tells two states apart. A selector that throws does: if the component is still
 * there to render with that state, the error comes again and reaches its error boundary.
 */
export const differs = (reader: Reader, query: Query, one: unknown, other: unknown): boolean => {
  if (Object.is(one, other)) return false
  try {
    const { value } = ask(reader, query, one)
    const { value: otherValue } = ask(reader, query, other)
    return !Object.is(value, otherValue) && !query.equals?.(value, otherValue)
  } catch {
    return true
  }
}

/** Whether a committed reader would have to render to show a state, by its own query or another. */
export const isOutdated = (reader: Reader, state: unknown, query?: Query): boolean => {
  const shown = reader.shown!
  try {
    return !Object.is(shown.value, ask(reader, query ?? shown, state).value)
  } catch {
    return true
  }
}
