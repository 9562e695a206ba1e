// For any view layer.
export { createConnectAdvanced } from './connect-advanced.ts'
export { createConnectEither } from './connect-either.ts'
export { createConnect } from './connect.ts'
export { createStoreContext, createUseStore, providedContext } from '../views/context.ts'
export type { Lookup, StoreContext, UseStore } from '../views/context.ts'
export type { ComponentTypes, ConnectorOf, EitherConnectorOf } from './connectors.ts'
export { createEitherMatcher } from './either.ts'
export type { Side } from './either.ts'
export { createHooks } from '../views/hooks.ts'
export type { Hooks, UseSelector } from '../views/hooks.ts'
export { createSelection } from '../views/selection.ts'
export type { Selection } from '../views/selection.ts'
export { selectCached } from '../views/selector-cache.ts'
export type { SelectorCache } from '../views/selector-cache.ts'
export { Subscriber } from '../views/subscriber.ts'
export type { Accepting, ConnectedProps, Injects, OuterProps, Remaining } from './injection.ts'
export type { Connect, ConnectAdvanced, ConnectEither, ConnectorTypes } from './signatures.ts'
export type {
  AdvancedOptions,
  ConnectOptions,
  Dispatch,
  Either,
  FactoryOptions,
  MapDispatch,
  MapState,
} from './types.ts'
export type { Bind } from './wrap.ts'

// For view layers with React's hooks.
export { createBinding } from './binding.ts'
export { createEitherComponent } from './either-component.ts'
export type { Framework, NativeContext, Props } from '../views/framework.ts'
export { createLookup, createProvider } from '../views/provider.ts'
export type { ProviderProps } from '../views/provider.ts'

// For replacements of react-redux.
export { createCompat } from '../react-redux/compat.ts'
export { createCompatConnect } from '../react-redux/connect.ts'
export type * as Compat from '../react-redux/types.ts'
