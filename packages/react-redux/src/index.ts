'use client'

// The values are named one by one, because Next.js refuses `export *` in a client boundary.
export {
  batch,
  connect,
  createDispatchHook,
  createSelectorHook,
  createStoreHook,
  legacy_connect,
  Provider,
  ReactReduxContext,
  shallowEqual,
  useDispatch,
  useSelector,
  useStore,
} from '@carafe/store-react/compat'
export type * from '@carafe/store-react/compat'
