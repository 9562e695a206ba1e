import type { Commit } from '@carafe/store'

/** Stands for something by its identity alone, so that holding it keeps no state alive. */
export type Token = object

/** The boundary's React state: the store's state with the updates that one render includes. */
export interface Version {
  /** Tells the versions of a swapped store from those of the store before it. */
  lineage: Token
  state: unknown
  /** The last update included, and the version before that. Both are let go once on screen. */
  ticket?: Token
  previous?: Version
}

/** One `apply`, or one transaction, on its way through React's queue. */
export interface Update {
  ticket: Token
  commits: Commit<unknown>[]
  /** Where to start if the queue has held nothing of this store so far. */
  start: Version
  /** React replays an update in each render until it has settled. It gets the same result each time. */
  replayed?: { from: unknown; to: unknown }
}

const replay = (from: unknown, commits: Commit<unknown>[]): unknown => {
  try {
    return commits.reduce(
      (state, { reducer, before, after }) => (Object.is(state, before) ? after : reducer(state)),
      from,
    )
  } catch {
    // The update depends on one that this render leaves out. It shows when that one does.
    return from
  }
}

/**
 * The boundary's reducer. A render that leaves out a transition runs the later reducers on the old
 * state. One that leaves out nothing runs none, and ends on the store's own objects.
 */
export const advance = (version: Version, update: Update): Version => {
  const previous = version.lineage === update.start.lineage ? version : update.start
  if (!update.replayed || !Object.is(update.replayed.from, previous.state)) {
    update.replayed = { from: previous.state, to: replay(previous.state, update.commits) }
  }
  return { lineage: previous.lineage, state: update.replayed.to, ticket: update.ticket, previous }
}

/** A version and those that led to it since the last commit, newest first. */
export const historyOf = (version: Version): Version[] => {
  const history = [version]
  for (const { previous } of history) if (previous) history.push(previous)
  return history
}
