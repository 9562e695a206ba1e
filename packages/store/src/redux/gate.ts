import type { Action, StoreEnhancerStoreCreator } from 'redux'
import { ensure } from '../core/assert.ts'
import { isPlainObject } from '../values/kinds.ts'
import { replaysOf } from './instrumentation.ts'

/**
 * The store that Redux itself makes. It holds no state here, but it has Redux's checks of an action
 * and Redux's private actions, which `combineReducers` tells by their exact types.
 */
export interface Gate {
  init: Action
  /** Throws what Redux throws for an action that it refuses. */
  check: (action: Action) => void
  /** Gives the action that follows `replaceReducer`. */
  replace: () => Action
}

const ensureInnermost = (holds: boolean): void =>
  ensure(
    holds,
    'reduxEnhancer',
    'the innermost enhancer: last in compose(), or getDefaultEnhancers().concat(...)',
  )

export const createGate = (createStore: StoreEnhancerStoreCreator): Gate => {
  let expected: Action | undefined
  let own: Action[] | undefined

  const reducer = (_state: unknown, action: Action): null => {
    if (own) own.push(action)
    // Middleware inside this enhancer dispatches past it, and that action would be lost.
    else ensureInnermost(action === expected || !!replays?.has(action))
    return null
  }

  /** An enhancer that a browser extension adds may replay actions here, or bring its own. */
  const ownAction = (prefix: string, cause: () => void): Action => {
    own = []
    try {
      cause()
      return own.find(({ type }) => String(type).startsWith(prefix)) ?? { type: prefix }
    } finally {
      own = undefined
    }
  }

  let inner: ReturnType<typeof createStore<null, Action, null>>
  const init = ownAction('@@redux/INIT', () => (inner = createStore(reducer)))
  const replays = replaysOf(inner!)
  return {
    init,
    replace: () => ownAction('@@redux/REPLACE', () => inner.replaceReducer(reducer)),
    check: (action) => {
      expected = action
      try {
        inner.dispatch(action)
      } finally {
        expected = undefined
      }
      // Only middleware lets anything else through.
      ensureInnermost(isPlainObject(action))
      replays?.note(action)
    },
  }
}
