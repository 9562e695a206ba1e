import { createCompat } from '@carafe/store/connect'
import type { Context, JSX } from 'preact'
import { useDebugValue } from 'preact/hooks'
import type { Action, Dispatch, Store } from 'redux'
import type { UnknownAction } from './action.ts'
import { preact } from '../framework.ts'
import type { ProviderProps } from './component-types.ts'
import type {
  FixTypeLater,
  ReactReduxContextValue,
  UseDispatch,
  UseSelector,
  UseStore,
} from './shared-types.ts'

type ReduxContext<S, A extends Action> = Context<ReactReduxContextValue<S, A> | null>

const compat = createCompat(preact, useDebugValue)

/** The context that `Provider`, `connect` and the hooks use unless they are given another. */
export const ReactReduxContext = compat.ReactReduxContext as ReduxContext<
  FixTypeLater,
  UnknownAction
>

/** Gives a Redux store to the hooks and connected components below it. */
export const Provider = compat.Provider as <A extends Action = UnknownAction, S = unknown>(
  props: ProviderProps<A, S>,
) => JSX.Element

/** Gives what the selector makes of the state, and renders again only when that changes. */
export const useSelector = compat.useSelector as UseSelector

/** Gives the store's `dispatch`. */
export const useDispatch = compat.useDispatch as UseDispatch

/** Gives the store, without subscribing to it. */
export const useStore = compat.useStore as UseStore<Store<unknown, Action>>

/** Makes a `useSelector` for a context of the app's own. */
export const createSelectorHook = compat.createSelectorHook as (
  context?: ReduxContext<FixTypeLater, FixTypeLater>,
) => UseSelector

/** Makes a `useDispatch` for a context of the app's own. */
export const createDispatchHook = compat.createDispatchHook as <
  S = unknown,
  A extends Action = UnknownAction,
>(
  context?: ReduxContext<S, A>,
) => UseDispatch<Dispatch<A>>

/** Makes a `useStore` for a context of the app's own. */
export const createStoreHook = compat.createStoreHook as <S = unknown, A extends Action = Action>(
  context?: ReduxContext<S, A>,
) => UseStore<Store<S, A>>

/** Compares two objects by their own enumerable keys. Unlike Carafe's own, it finds any two Maps equal. */
export const shallowEqual = compat.shallowEqual as (a: FixTypeLater, b: FixTypeLater) => boolean

/** Runs the callback. Preact batches updates by itself. */
export const batch = compat.batch as (callback: () => void) => void
