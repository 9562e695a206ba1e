import { assertFunction, assertSource } from '../core/assert.ts'
import { standingFor } from '../core/origin.ts'
import type { Commit, IO, Store, Unsubscribe } from '../core/types.ts'
import { followCommits, observablePath, type PartCommit } from './part-commits.ts'
import type { Snapshot } from './place.ts'

const valueOf = <S>({ value, failure }: Snapshot<S>): S => {
  if (failure) throw failure.error
  return value
}

const toCommit = <S>({ cause, before, after, replay }: PartCommit<S>): Commit<S> => ({
  reducer: standingFor(cause.reducer, (value: S) => valueOf(replay(value))),
  before: valueOf(before),
  after: valueOf(after),
})

/**
 * Reports every committed `apply` in order, before listeners hear, even one that changed nothing.
 * It is for tools that run reducers again, such as persistence and transitions.
 */
export const observe = <S>(
  store: Store<S>,
  observer: (commit: Commit<S>) => void,
): IO<Unsubscribe> => {
  assertSource(store, 'store')
  assertFunction(observer, 'observer')
  const path = observablePath(store)
  return () =>
    followCommits<S>(path, (commit) =>
      observer(path.parts.length ? toCommit(commit) : (commit.cause as Commit<S>)),
    ).cancel
}
