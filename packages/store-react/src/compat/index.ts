'use client'

export type * from './component-types.ts'
export { connect, legacy_connect } from './connect.ts'
export {
  batch,
  createDispatchHook,
  createSelectorHook,
  createStoreHook,
  Provider,
  ReactReduxContext,
  shallowEqual,
  useDispatch,
  useSelector,
  useStore,
} from './hooks.ts'
export type * from './shared-types.ts'
