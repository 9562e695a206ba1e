// For any view layer.
export { createConnectAdvanced } from './connect-advanced.ts'
export { createConnectEither } from './connect-either.ts'
export { createConnect } from './connect.ts'
export { createStoreContext, createUseStore, providedContext } from './context.ts'
export type { Lookup, StoreContext, UseStore } from './context.ts'
export { createEitherMatcher } from './either.ts'
export type { Side } from './either.ts'
export { createHooks } from './hooks.ts'
export type { Hooks, UseSelector } from './hooks.ts'
export { createSelection } from './selection.ts'
export type { Selection } from './selection.ts'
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
export { createBinding } from './framework/binding.ts'
export { createEitherComponent } from './framework/either-component.ts'
export type { Framework } from './framework/framework.ts'
export { createLookup, createProvider } from './framework/provider.ts'
export type { ProviderProps } from './framework/provider.ts'

// For replacements of react-redux.
export { createCompat } from './compat/compat.ts'
export { createCompatConnect } from './compat/connect.ts'
export type * as Compat from './compat/types.ts'
