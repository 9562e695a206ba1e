import { assertFunction, assertSource } from '../core/assert.ts'
import { recordCommits } from '../core/commits.ts'
import { internalsOf, type Observer, type Root } from '../core/runtime.ts'
import { named } from '../core/values.ts'
import type { Commit, IO, Lens, Readable, Store, Unsubscribe } from '../core/types.ts'

type Hear<S> = (commit: Commit<S>) => void

const observeRoot = <S>(root: Root<S>, hear: Hear<S> | undefined): Unsubscribe => {
  const observer: Observer<S> = { hear, runs: 0 }
  const observers = (root.observers ??= new Set())
  recordCommits()
  observers.add(observer)
  return () => {
    observers.delete(observer)
    observer.hear = undefined
  }
}

/** Turns the commits of a whole into commits of its part. */
const narrow = <S, A>(
  whole: Readable<S>,
  part: Readable<A>,
  { get, set }: Lens<S, A>,
  hear: Hear<A>,
): Hear<S> => {
  let lastWhole = whole.read()
  let lastPart = part.read()
  // A lens may build a fresh value each time. Observers get the one that `read` gives.
  const partOf = (state: S): A => {
    if (!Object.is(state, lastWhole)) {
      lastPart = Object.is(state, whole.read()) ? part.read() : get(state)
      lastWhole = state
    }
    return lastPart
  }
  return ({ reducer, before, after }) =>
    hear({
      reducer: named(reducer.name, (value: A) => get(reducer(set(value)(before)))),
      before: partOf(before),
      after: partOf(after),
    })
}

/** Finds the way from a store to its root now, so that a store with none fails at the call. */
const observerOf = <S>(store: Readable<S>): ((hear: Hear<S>) => Unsubscribe) => {
  const internals = internalsOf(store)
  if (internals && 'state' in internals) return (hear) => observeRoot(internals, hear)
  const { whole, lens } = internals ?? {}
  if (!whole || !lens) {
    throw TypeError('store must be made by create, or be a part of one, to be observed')
  }
  const observeWhole = observerOf(whole)
  return (hear) => observeWhole(narrow(whole, store, lens, hear))
}

/** Throws unless `observe` accepts the store. */
export const assertObservable = <S>(store: Readable<S>): void => {
  observerOf(store)
}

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
  const start = observerOf(store)
  return () => start(observer)
}
