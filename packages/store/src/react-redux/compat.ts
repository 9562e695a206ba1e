import type { Framework } from '../views/framework.ts'
import { defaultContext } from './context.ts'
import { createHookCreators } from './hooks.ts'
import { createProvider } from './provider.ts'
import { shallowEqual } from './shallow-equal.ts'

/** The exports of react-redux other than `connect`. The adapter gives them their types. */
type Compat = Record<
  | 'ReactReduxContext'
  | 'Provider'
  | 'createSelectorHook'
  | 'createDispatchHook'
  | 'createStoreHook'
  | 'useSelector'
  | 'useDispatch'
  | 'useStore'
  | 'shallowEqual'
  | 'batch',
  unknown
>

/** Builds a framework's replacement for react-redux, but for `connect`, which not every app needs. */
export const createCompat = (
  framework: Framework,
  useDebugValue: (value: unknown) => void,
): Compat => {
  const context = defaultContext(framework)
  const creators = createHookCreators(framework, context, useDebugValue)
  return {
    ...creators,
    ReactReduxContext: context,
    Provider: createProvider(framework, context),
    useSelector: creators.createSelectorHook(),
    useDispatch: creators.createDispatchHook(),
    useStore: creators.createStoreHook(),
    shallowEqual,
    batch: (callback: () => void): void => {
      callback()
    },
  }
}
