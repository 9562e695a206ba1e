import type { Action } from 'redux'
import { inDevelopment } from '../core/development.ts'

declare const process: { env: { NODE_ENV?: string } }

/** Redux's DevTools enhancer keeps its own history, which cannot hold what `apply` does. */
const CURE =
  "Remove it (`devTools: false` in configureStore), and use `devtools` from '@carafe/store/devtools'."

const isHistory = (state: unknown): boolean =>
  ['actionsById', 'computedStates', 'stagedActionIds'].every((key) => key in Object(state))

const makesHistory = (init: (state: unknown) => unknown): boolean => {
  try {
    return isHistory(init(undefined))
  } catch {
    return false
  }
}

/**
 * Runs Redux's init action, and refuses the reducer that the DevTools enhancer makes when it is outside
 * ours. That one returns a history, or throws because the state is none.
 */
export const initUninstrumented = (init: (state: unknown) => unknown, state: unknown): unknown => {
  try {
    const outcome = init(state)
    if (!isHistory(outcome) || !makesHistory(init)) return outcome
  } catch (error) {
    if (!makesHistory(init)) throw error
  }
  throw TypeError(
    "reduxEnhancer is inside Redux's DevTools enhancer, whose history would replace the state. " +
      CURE,
  )
}

const warn = (): void =>
  console.warn(
    "Under reduxEnhancer, Redux's DevTools enhancer sees no state, and its buttons do nothing. " +
      CURE,
  )

/** Tells the actions that a monitor runs again from those that middleware dispatches. */
export interface Replays {
  note: (action: Action) => void
  has: (action: Action) => boolean
}

/**
 * Gives nothing unless the DevTools enhancer is inside ours. Redux Toolkit puts it there by default
 * wherever the extension is installed, even in production, so that must not stop an app.
 */
export const replaysOf = (inner: object): Replays | undefined => {
  if (!('liftedStore' in inner)) return
  inDevelopment(() => process.env.NODE_ENV !== 'production' && warn)?.()
  const seen = new WeakSet<Action>()
  return {
    note: (action) => void seen.add(action),
    has: (action) => action.type === '@@INIT' || seen.has(action),
  }
}
