'use client'

export { createStoreContext } from '@carafe/store/connect'
export type { ConnectedProps, Dispatch, Either, StoreContext } from '@carafe/store/connect'
export type { ConnectedComponent, Connector, EitherConnector } from './connect-types.ts'
export { connect, connectAdvanced, connectEither, eitherComponent } from './connect.ts'
export { createSelectorHook, createStateHook, useState } from './hooks.ts'
export { Provider, useStore } from './provider.ts'
export { useSelector } from './use-selector.ts'
