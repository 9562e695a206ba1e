// This entry holds types only. An adapter's compat entry re-exports all of them, so that a project
// that emits declarations can name whatever it gets from there. They name Redux, which
// @carafe/store/connect must not.

export type * from './redux-types.ts'
export type { InFramework } from './in-framework.ts'
export type {
  EqualityFn,
  FixTypeLater,
  MapDispatchToPropsFactory,
  MapDispatchToPropsFunction,
  MapStateToProps,
  MapStateToPropsFactory,
  Matching,
  MergeProps,
  ResolveThunks,
  Shared,
  Subscription,
  TypedUseSelectorHook,
  UseSelector,
} from './types.ts'

// react-redux has no names for these, but they show up in inferred types.
export type {
  Action as ActionShape,
  Bound as BoundCreator,
  Connect as ConnectSignatures,
  ContextValue as ContextValueShape,
  DevModeCheckFrequency,
  DevModeChecks,
  Dispatch as DispatchShape,
  DispatchProp as DispatchPropShape,
  DistributiveOmit as OmitFromEach,
  ProviderProps as ProviderPropsShape,
  Statics as HoistedStatics,
  UnknownAction as UnknownActionShape,
  UseDispatch as UseDispatchShape,
  UseSelectorOptions,
} from './types.ts'
