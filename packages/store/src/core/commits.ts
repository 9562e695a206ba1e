import type { Commit, IO, Reducer, Unsubscribe } from './types.ts'
import { enqueue, holdingDelivery, LOOP_LIMIT } from './delivery.ts'
import { runtime, type Observer, type Root } from './runtime.ts'

type Notice = [Observer<unknown>, Commit<unknown>]

/**
 * Tells observers of the commits so far. A commit made meanwhile takes its place in the line.
 * Delivery has to be held.
 */
export const tellObservers = (): void => {
  const { notices, inside } = runtime
  if (!notices?.length || runtime.telling || runtime.journal) return
  // A transaction may bring any number of commits, and those are no loop.
  const limit = LOOP_LIMIT + notices.length
  runtime.telling = true
  for (const [observer, commit] of notices) {
    const { hear } = observer
    observer.runs++
    runtime.inside = observer.runs > limit ? 'listener loop' : false
    try {
      hear?.(commit)
    } catch (error) {
      runtime.errors!.push(error)
    }
  }
  while (notices.length) notices.pop()![0].runs = 0
  runtime.inside = inside
  runtime.telling = false
}

const record = <S>(root: Root<S>, reducer: Reducer<S>, before: S): void => {
  runtime.journal?.push(() => {
    root.state = before
    enqueue(root)
  })
  if (!root.observers) return
  const commit = { reducer, before, after: root.state }
  for (const observer of root.observers) runtime.notices!.push([observer, commit] as Notice)
  holdingDelivery(tellObservers)
}

/** From now on, every `apply` reaches the journal and the observers. Gives the pending notices. */
export const recordCommits = (): Notice[] => {
  runtime.commit ??= record
  return (runtime.notices ??= [])
}

/** A running watch on a root's commits. */
export interface Observation {
  /** Observers hear of a transaction's commits one by one, and only the last is a whole state. */
  isCaughtUp: IO<boolean>
  cancel: Unsubscribe
}

/** Tells `hear` of each commit of a root, from now until it is cancelled. */
export const observeRoot = <S>(root: Root<S>, hear: Observer<S>['hear']): Observation => {
  const notices = recordCommits()
  const observers = (root.observers ??= new Set())
  const heard = new WeakSet<object>()
  const observer: Observer<S> = {
    hear: (commit) => {
      heard.add(commit)
      hear!(commit)
    },
    runs: 0,
  }
  observers.add(observer)
  return {
    // Equal states would prove nothing: a transaction may pass through the state that it ends on.
    isCaughtUp: () => {
      for (let index = notices.length; index--;) {
        const [addressee, commit] = notices[index]!
        if (addressee === observer && observer.hear) return heard.has(commit)
      }
      return true
    },
    cancel: () => {
      observers.delete(observer)
      observer.hear = hear = undefined
    },
  }
}
