'use client'

export type { Options } from '@carafe/store'
export { createStoreContext } from '@carafe/store/connect'
export type { ConnectedProps, Dispatch, Either, StoreContext } from '@carafe/store/connect'
export type {
  AdapterTypes,
  ConnectedComponent,
  Connector,
  EitherComponent,
  EitherConnector,
} from './connect-types.ts'
export { connect, connectAdvanced, connectEither, eitherComponent } from './connect.ts'
export { createSelectorHook, createStateHook } from './hooks.ts'
export { Provider, useStore } from './provider.ts'
export { useSelector } from './use-selector.ts'
export { useState } from './use-state.ts'
