import {
  observe,
  type Commit,
  type IO,
  type Readable,
  type Store,
  type Unsubscribe,
} from '@carafe/store'
import { createSelection, type Selection } from '@carafe/store/connect'
import { mayBeRemoved, type Lifetime } from './effects.ts'
import type { Frame, Screen } from './screen.ts'
import { differs, isOutdated, type Reader } from './reader.ts'
import type { Update } from './version.ts'

/** What a boundary can show: a store, or the read-only result of `optimistic` or `outbox`. */
export type ConcurrentSource<S> =
  Store<S> | (Readable<S> & ({ attempt: unknown } | { define: unknown }))

/** Carries one store's updates to a boundary and its readers. */
export interface Feed extends Screen, Lifetime {
  store: Store<unknown>
  selection: Selection<unknown>
  /** The state that the screen ends on once every update sent so far has rendered. */
  newest: unknown
  /** Starts to follow the store, unless it does already. */
  connect: IO<Unsubscribe>
  /** Sends whatever the store has done unobserved, as one update. */
  catchUp: IO<void>
}

/** How many updates a boundary that may have been removed can leave unrendered before it is taken to be. */
const MOST_UNRENDERED = 100

const jump = (before: unknown, after: unknown): Commit<unknown> => ({
  reducer: () => after,
  before,
  after,
})

const observing = (store: Store<unknown>, hear: (commit: Commit<unknown>) => void) => {
  try {
    return observe(store, hear)
  } catch (error) {
    throw TypeError('Concurrent: ' + (error as Error).message, { cause: error })
  }
}

const firstFrame = (state: unknown): Frame => ({
  version: { lineage: {}, state },
  transition: {},
  broadcast: {},
})

/** The readers that an update has to wake. `settled` says that no other is pending. */
const concerned = (
  readers: Reader[],
  before: unknown,
  after: unknown,
  settled: boolean,
): Reader[] => {
  const changed = readers.filter(
    (reader) =>
      // Its selector must not run. Waking it costs nothing if it has gone.
      (reader.isMissing = mayBeRemoved(reader)) ||
      differs(reader, reader.shown!, before, after) ||
      (settled && !reader.isBehind && isOutdated(reader, after)),
  )
  if (!changed.some((reader) => reader.isBehind)) return changed
  // Those that still show the server's state leave it together, since one may give props to another.
  return changed
    .filter((reader) => !reader.isBehind)
    .concat(readers.filter((reader) => reader.isBehind))
}

/** Makes a feed, which has no effect until it is connected. */
export const createFeed = (store: Store<unknown>, dispatch: (update: Update) => void): Feed => {
  let commits: Commit<unknown>[] = []
  let stops: Unsubscribe[] | undefined

  // The boundary and the readers are told in one call, so React gives them all the same priority.
  const send = (): void => {
    const before = feed.newest
    const after = commits[commits.length - 1]!.after
    const update = { ticket: {}, commits, start: feed.shown.version }
    const settled = !feed.pending.size
    commits = []
    feed.newest = after
    // Behind a pending transition, an update that changes nothing may still change the screen.
    if (settled && Object.is(before, after)) return
    const woken = concerned(Array.from(feed.readers), before, after, settled)
    feed.pending.set(
      update.ticket,
      woken.map((reader) => ({ reader, wasVisible: reader.visible })),
    )
    dispatch(update)
    for (const reader of woken) reader.wake(update.ticket)
    if (mayBeRemoved(feed) && feed.pending.size > MOST_UNRENDERED) disconnect()
  }

  const disconnect = (): void => {
    stops?.forEach((stop) => stop())
    stops = undefined
  }

  const reach = (state: unknown): void => {
    const last = commits.length ? commits[commits.length - 1]!.after : feed.newest
    if (!Object.is(last, state)) commits.push(jump(last, state))
  }

  const startObserving = observing(store, (commit) => {
    reach(commit.before)
    commits.push(commit)
    // Until then, more commits of the same transaction are about to be reported.
    if (Object.is(commit.after, store.read())) send()
  })

  const feed: Feed = {
    store,
    selection: createSelection(store),
    newest: store.read(),
    shown: firstFrame(store.read()),
    readers: new Set(),
    pending: new Map(),
    catchUp: () => {
      reach(store.read())
      if (commits.length) send()
    },
    connect: () => {
      // Observers do not hear a rollback, which matters to a boundary mounted inside a transaction.
      stops ??= [startObserving(), store.subscribe(feed.catchUp)()]
      return disconnect
    },
  }
  return feed
}
