import { observeRoot, type Observation } from '../core/commits.ts'
import type { Root, Derivation } from '../protocol.ts'
import { internalsOf } from '../core/internals.ts'
import { cancelAll } from '../core/subscription.ts'
import { shallowEqual } from '../values/shallow-equal.ts'
import type { Commit, Readable } from '../core/types.ts'
import { snapshotOf, partInternals, pathTo, type Snapshot, type Path } from './place.ts'

/** How a commit of a root looks from that root or from one of its parts. */
export interface PartCommit<S = unknown> {
  /** The commit as the root made it. Its reducer has the name and the origin. */
  cause: Commit<unknown>
  before: Snapshot<S>
  after: Snapshot<S>
  /** What the commit would have left in this store, had the store held that value. */
  replay: (value: S) => Snapshot<S>
}

const isChangeBetween = (before: Snapshot, after: Snapshot): boolean => {
  if (Object.is(before.value, after.value)) return false
  if (!before.within || !after.within) return true
  const { part, whole } = after.within
  if (!isChangeBetween(before.within.whole, whole)) return false
  const isFreshEachTime = !Object.is(after.value, snapshotOf(part, whole).value)
  return !(isFreshEachTime && shallowEqual(before.value, after.value))
}

/**
 * Whether a commit changed the value. A lens that picks keys builds a fresh object for every update
 * of the whole, so there, and only there, a shallowly equal value counts as the same.
 */
export const isChange = <S>({ before, after }: PartCommit<S>): boolean =>
  isChangeBetween(before, after)

const seenFromRoot = (cause: Commit<unknown>): PartCommit => ({
  cause,
  before: { value: cause.before },
  after: { value: cause.after },
  replay: (state) => ({ value: cause.reducer(state) }),
})

/** Makes the function that turns each commit of a part's whole, in order, into a commit of the part. */
const narrowTo = (part: Readable<unknown>): ((commit: PartCommit) => PartCommit) => {
  const { whole, lens } = partInternals(part)
  let last: { state: unknown; value: unknown } | undefined

  // A lens may build a fresh value each time. Observers get the one that `read` gives.
  const get = (state: unknown): unknown => {
    if (!last || !Object.is(state, last.state)) {
      last = { state, value: isCurrent(state) ? part.read() : lens.get(state) }
    }
    return last.value
  }
  const isCurrent = (state: unknown): boolean => {
    try {
      return Object.is(state, whole.read())
    } catch {
      // A later commit of the same transaction has made a lens above throw.
      return false
    }
  }
  try {
    get(whole.read())
  } catch {
    // The part has no place yet.
  }

  return (commit) => ({
    cause: commit.cause,
    before: snapshotOf(part, commit.before, get),
    after: snapshotOf(part, commit.after, get),
    replay: (value) => snapshotOf(part, commit.replay(lens.set(value)(commit.before.value))),
  })
}

/** The way to a store whose commits can be followed. Any other store is a TypeError. */
export const observablePath = (store: Readable<unknown>): Path => {
  const path = pathTo(store)
  if (path) return path
  throw TypeError('store must be made by create, or be a part of one, to be observed')
}

/** Tells `hear` of every commit of the path's root, as seen from the store at its end. */
export const followCommits = <S>(
  { root, parts }: Path,
  hear: (commit: PartCommit<S>) => void,
): Observation => {
  const narrowings = parts.map(narrowTo)
  const [observed, stop] = (internalsOf(root) as Derivation<unknown>).mirror?.() ?? [root]
  const { isCaughtUp, cancel } = observeRoot(internalsOf(observed) as Root<unknown>, (cause) =>
    hear(
      narrowings.reduce((commit, narrow) => narrow(commit), seenFromRoot(cause)) as PartCommit<S>,
    ),
  )
  return { isCaughtUp, cancel: cancelAll(stop ? [cancel, stop] : [cancel]) }
}
