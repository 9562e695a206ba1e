import { TRAVELLING } from '../protocol.ts'
import { originOf, replacement } from './origin.ts'
import type { Reducer, Store } from './types.ts'

const shared = globalThis as { [TRAVELLING]?: boolean }

/** Puts a past state back. */
export const travel = <S>(store: Store<S>, state: S): void => {
  const outer = shared[TRAVELLING] ?? false
  shared[TRAVELLING] = true
  try {
    store.apply(replacement('time travel', state))()
  } finally {
    shared[TRAVELLING] = outer
  }
}

/** Tells an observer whether a commit is time travel, or a listener's immediate reaction to it. */
export const isTimeTravel = <S>(reducer: Reducer<S>): boolean =>
  !!shared[TRAVELLING] || originOf(reducer) === 'time travel'
