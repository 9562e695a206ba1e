import type { IO } from '../core/types.ts'
import type { Framework, NativeContext } from '../views/framework.ts'
import type { DevModeChecks, Subscription } from './types.ts'

/** What these files need of a Redux store. */
export interface ReduxStore {
  getState(): unknown
  subscribe(listener: IO<void>): IO<void>
  dispatch: (action: unknown) => unknown
}

/** What a context holds. Apps also write these by hand, sometimes with nothing but a store. */
export interface ContextValue extends Partial<DevModeChecks> {
  store: ReduxStore
  subscription?: Subscription
  getServerState?: IO<unknown>
}

const REGISTRY: unique symbol = Symbol.for('react-redux-context')

/**
 * The default context. It is kept where copies of react-redux keep theirs, so a library that the
 * alias does not reach still finds the app's Provider.
 */
export const defaultContext = ({ createContext }: Framework): NativeContext => {
  const contexts = ((globalThis as { [REGISTRY]?: Map<unknown, NativeContext> })[REGISTRY] ??=
    new Map())
  if (!contexts.has(createContext)) {
    const context = createContext(null as never)
    contexts.set(createContext, Object.assign(context, { displayName: 'ReactRedux' }))
  }
  return contexts.get(createContext)!
}
