import { createCompat } from '@carafe/store/connect'
import type { InFramework } from '@carafe/store/react-redux'
import { useDebugValue } from 'react'
import { react } from '../framework.ts'
import type { FrameworkTypes } from './component-types.ts'

type Exports = InFramework.Exports<FrameworkTypes>

const compat = createCompat(react, useDebugValue) as Exports

/** The context that `Provider`, `connect` and the hooks use unless they are given another. */
export const ReactReduxContext: Exports['ReactReduxContext'] = compat.ReactReduxContext

/** Gives a Redux store to the hooks and connected components below it. */
export const Provider: Exports['Provider'] = compat.Provider

/** Gives what the selector makes of the state, and renders again only when that changes. */
export const useSelector: Exports['useSelector'] = compat.useSelector

/** Gives the store's `dispatch`. */
export const useDispatch: Exports['useDispatch'] = compat.useDispatch

/** Gives the store, without subscribing to it. */
export const useStore: Exports['useStore'] = compat.useStore

/** Makes a `useSelector` for a context of the app's own. */
export const createSelectorHook: Exports['createSelectorHook'] = compat.createSelectorHook

/** Makes a `useDispatch` for a context of the app's own. */
export const createDispatchHook: Exports['createDispatchHook'] = compat.createDispatchHook

/** Makes a `useStore` for a context of the app's own. */
export const createStoreHook: Exports['createStoreHook'] = compat.createStoreHook

/** Compares two objects by their own enumerable keys. Unlike Carafe's own, it finds any two Maps equal. */
export const shallowEqual: Exports['shallowEqual'] = compat.shallowEqual

/** Runs the callback. React batches updates by itself. */
export const batch: Exports['batch'] = compat.batch
