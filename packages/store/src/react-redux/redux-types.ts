// The types of react-redux that name no component, in terms of the Redux that is installed.

import type { Action, Dispatch, Store } from 'redux'
import type * as Compat from './types.ts'

/** Redux's default action: `UnknownAction` in Redux 5, and `AnyAction` in Redux 4. */
export type DefaultAction = Dispatch extends Dispatch<infer A> ? A : never

/** An open type in the place of an object type with no keys. */
export type AnyIfEmpty<T extends object> = keyof T extends never ? Compat.FixTypeLater : T
/** `Omit` for each member of a union. */
export type DistributiveOmit<T, K extends keyof T> = Compat.DistributiveOmit<T, K>
/** Flattens an intersection, for display. */
export type Mapped<T> = { [K in keyof T]: T[K] }

/** An equality that also gets the next and the previous own props. */
export type ExtendedEqualityFn<T, P> = (a: T, b: T, c: P, d: P) => boolean
/** What a Provider puts in its context. */
export type ReactReduxContextValue<
  S = Compat.FixTypeLater,
  A extends Action = DefaultAction,
> = Compat.ContextValue<Store<S, A>, S>

/** The type of `useDispatch`. */
export type UseDispatch<D extends Dispatch = Dispatch> = Compat.UseDispatch<D>
/** The type of `useStore`. */
export interface UseStore<Known extends Store> {
  (): Known
  <
    S extends ReturnType<Known['getState']> = ReturnType<Known['getState']>,
    A extends Action = DefaultAction,
  >(): Store<S, A>
  /** Gives the same hook, typed for the app's store. */
  withTypes: <T extends Known>() => UseStore<T>
}

/** The prop that `connect` gives when it has no `mapDispatchToProps`. */
export type DispatchProp<A extends Action = DefaultAction> = Compat.DispatchProp<A>
/** Makes props from the state, and from own props if there are any. */
export type Selector<S, P, Own = null> = Own extends null | undefined
  ? (state: S) => P
  : (state: S, ownProps: Own) => P
/** Makes an instance's `Selector`. */
export type SelectorFactory<S, P, Own, Options> = (
  dispatch: Dispatch<Action>,
  factoryOptions: Options,
) => Selector<S, P, Own>

/** Any first argument of `connect`. */
export type MapStateToPropsParam<P, Own, S> =
  Compat.MapStateToPropsFactory<P, Own, S> | Compat.MapStateToProps<P, Own, S> | null | undefined

/** A function of `dispatch`, or an object of action creators. */
export type MapDispatchToProps<D, Own> = Compat.MapDispatchToPropsFunction<D, Own> | D
/** A function of `dispatch`, or a factory of one. */
export type MapDispatchToPropsNonObject<D, Own> =
  Compat.MapDispatchToPropsFactory<D, Own> | Compat.MapDispatchToPropsFunction<D, Own>
/** Any second argument of `connect`. */
export type MapDispatchToPropsParam<D, Own> = MapDispatchToPropsNonObject<D, Own> | D

/** A thunk creator once it is bound: it returns what the thunk returns. */
export type InferThunkActionCreatorType<Creator extends (...args: never[]) => unknown> =
  Compat.Bound<Creator>
/** Any member of an object of action creators once it is bound. */
export type HandleThunkActionCreator<Creator> = Compat.Bound<Creator>
