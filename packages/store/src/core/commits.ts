import type { Root, Observer } from '../protocol.ts'
import type { Commit, IO, Reducer, Unsubscribe } from './types.ts'
import { enqueue, holdingDelivery, LOOP_LIMIT } from './delivery.ts'
import { runtime } from './runtime.ts'
import { register } from './subscription.ts'

type Notice = [Observer<unknown>, Commit<unknown>]

/**
 * Tells observers of the commits so far. A commit made meanwhile takes its place in the line.
 * Delivery has to be held.
 */
export const tellObservers = (): void => {
  const { notices, inside_: inside } = runtime
  if (!notices?.length || runtime.telling || runtime.journal) return
  // A transaction may bring any number of commits, and those are no loop.
  const limit = LOOP_LIMIT + notices.length
  runtime.telling = true
  for (const [observer, commit] of notices) {
    const { hear } = observer
    observer.runs_++
    runtime.inside_ = observer.runs_ > limit ? 'listener loop' : false
    try {
      hear?.(commit)
    } catch (error) {
      runtime.errors!.push(error)
    }
  }
  while (notices.length) notices.pop()![0].runs_ = 0
  runtime.inside_ = inside
  runtime.telling = false
}

const record = <S>(root: Root<S>, reducer: Reducer<S>, before: S): void => {
  runtime.journal?.push(() => {
    root.state = before
    enqueue(root)
  })
  if (!root.observers && !root.checkers) return
  const commit = { reducer, before, after: root.state }
  root.checkers?.forEach((check) => check(commit))
  for (const observer of root.observers ?? []) runtime.notices!.push([observer, commit] as Notice)
  holdingDelivery(tellObservers)
}

/** From now on, every `apply` reaches the journal and the observers. Gives the pending notices. */
export const recordCommits = (): Notice[] => {
  if (!runtime.commit_) {
    runtime.commit_ = record
    runtime.tellsCheckers = true
  }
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
    runs_: 0,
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

/**
 * Tells `check` of each commit of a root as soon as its reducer has returned. An observer hears of a
 * transaction only at the end, and never of one that failed. That has to do if an older copy of the
 * package records the commits. `check` must not throw.
 */
export const afterEachReducer = <S>(
  root: Root<S>,
  check: (commit: Commit<S>) => void,
): Unsubscribe => {
  recordCommits()
  return runtime.tellsCheckers
    ? register((root.checkers ??= new Set()), check)
    : observeRoot(root, check).cancel
}
