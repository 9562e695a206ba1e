// The public types of react-redux that name no component. Their substance is in the engine.

import type { Compat } from '@carafe/store/connect'
import type { Action, Dispatch, Store } from 'redux'
import type { UnknownAction } from './action.ts'

/** A type that is left open. */
export type FixTypeLater = Compat.FixTypeLater
/** An open type in the place of an object type with no keys. */
export type AnyIfEmpty<T extends object> = keyof T extends never ? FixTypeLater : T
/** `Omit` for each member of a union. */
export type DistributiveOmit<T, K extends keyof T> = Compat.DistributiveOmit<T, K>
/** Flattens an intersection, for display. */
export type Mapped<T> = { [K in keyof T]: T[K] }
/** A component's props, with the injected type wherever the component would not accept it. */
export type Matching<Injected, P> = Compat.Matching<Injected, P>
/** The props that are both injected and declared. */
export type Shared<Injected, P> = Compat.Shared<Injected, P>

/** Tells whether two selections count as the same. */
export type EqualityFn<T> = Compat.EqualityFn<T>
/** An equality that also gets the next and the previous own props. */
export type ExtendedEqualityFn<T, P> = (a: T, b: T, c: P, d: P) => boolean
/** One level of the tree that passes a store's notifications down. */
export type Subscription = Compat.Subscription
/** What a Provider puts in its context. */
export type ReactReduxContextValue<
  S = FixTypeLater,
  A extends Action = UnknownAction,
> = Compat.ContextValue<Store<S, A>, S>

/** The type of `useSelector`. */
export type UseSelector<State = unknown> = Compat.UseSelector<State>
/** An annotation that fixes the state of `useSelector`. */
export type TypedUseSelectorHook<State> = Compat.TypedUseSelectorHook<State>
/** The type of `useDispatch`. */
export type UseDispatch<D extends Dispatch = Dispatch> = Compat.UseDispatch<D>
/** The type of `useStore`. */
export interface UseStore<Known extends Store> {
  (): Known
  <
    S extends ReturnType<Known['getState']> = ReturnType<Known['getState']>,
    A extends Action = UnknownAction,
  >(): Store<S, A>
  /** Gives the same hook, typed for the app's store. */
  withTypes: <T extends Known>() => UseStore<T>
}

/** The prop that `connect` gives when it has no `mapDispatchToProps`. */
export type DispatchProp<A extends Action = UnknownAction> = Compat.DispatchProp<A>
/** Makes props from the state, and from own props if there are any. */
export type Selector<S, P, Own = null> = Own extends null | undefined
  ? (state: S) => P
  : (state: S, ownProps: Own) => P
/** Makes an instance's `Selector`. */
export type SelectorFactory<S, P, Own, Options> = (
  dispatch: Dispatch<Action>,
  factoryOptions: Options,
) => Selector<S, P, Own>

/** Makes props from the state. */
export type MapStateToProps<P, Own, S> = Compat.MapStateToProps<P, Own, S>
/** Makes each instance's own `mapStateToProps`. */
export type MapStateToPropsFactory<P, Own, S> = Compat.MapStateToPropsFactory<P, Own, S>
/** Any first argument of `connect`. */
export type MapStateToPropsParam<P, Own, S> =
  MapStateToPropsFactory<P, Own, S> | MapStateToProps<P, Own, S> | null | undefined

/** Makes props from `dispatch`. */
export type MapDispatchToPropsFunction<D, Own> = Compat.MapDispatchToPropsFunction<D, Own>
/** Makes each instance's own `mapDispatchToProps`. */
export type MapDispatchToPropsFactory<D, Own> = Compat.MapDispatchToPropsFactory<D, Own>
/** A function of `dispatch`, or an object of action creators. */
export type MapDispatchToProps<D, Own> = MapDispatchToPropsFunction<D, Own> | D
/** A function of `dispatch`, or a factory of one. */
export type MapDispatchToPropsNonObject<D, Own> =
  MapDispatchToPropsFactory<D, Own> | MapDispatchToPropsFunction<D, Own>
/** Any second argument of `connect`. */
export type MapDispatchToPropsParam<D, Own> = MapDispatchToPropsNonObject<D, Own> | D
/** Makes the final props. */
export type MergeProps<P, D, Own, Merged> = Compat.MergeProps<P, D, Own, Merged>

/** A thunk creator once it is bound: it returns what the thunk returns. */
export type InferThunkActionCreatorType<Creator extends (...args: never[]) => unknown> =
  Compat.Bound<Creator>
/** Any member of an object of action creators once it is bound. */
export type HandleThunkActionCreator<Creator> = Compat.Bound<Creator>
/** An object of action creators once it is bound. */
export type ResolveThunks<Creators> = Compat.ResolveThunks<Creators>
