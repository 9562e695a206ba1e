/* eslint-disable @typescript-eslint/no-empty-object-type -- react-redux's "no props" is `{}`. */

/** Redux's `Action`, by shape. */
export type Action = { type: string }

/** Redux's `UnknownAction`, by shape. */
export interface UnknownAction extends Action {
  [extra: string]: unknown
}

/** Redux's `Dispatch`, by shape. */
export interface Dispatch<A extends Action = UnknownAction> {
  <T extends A>(action: T, ...extraArgs: unknown[]): T
}

/** The prop that `connect` gives when it has no `mapDispatchToProps`. */
export interface DispatchProp<A extends Action = UnknownAction> {
  dispatch: Dispatch<A>
}

type Absent = null | undefined
type AnyFunction = (...args: never[]) => unknown

/** Makes props from the state. */
export type MapStateToProps<Result, Own, State> = (state: State, ownProps: Own) => Result

/** Makes each instance's own `mapStateToProps`. */
export type MapStateToPropsFactory<Result, Own, State> = (
  initialState: State,
  ownProps: Own,
) => MapStateToProps<Result, Own, State>

/** Makes props from `dispatch`. */
export type MapDispatchToPropsFunction<Result, Own> = (
  dispatch: Dispatch<Action>,
  ownProps: Own,
) => Result

/** Makes each instance's own `mapDispatchToProps`. */
export type MapDispatchToPropsFactory<Result, Own> = (
  dispatch: Dispatch<Action>,
  ownProps: Own,
) => MapDispatchToPropsFunction<Result, Own>

/** Makes the final props. */
export type MergeProps<StateProps, DispatchProps, Own, Merged> = (
  stateProps: StateProps,
  dispatchProps: DispatchProps,
  ownProps: Own,
) => Merged

/** A thunk creator once it is bound: it returns what the thunk returns. Anything else stays. */
export type Bound<Creator> = Creator extends (
  ...args: infer Args
) => (...args: never[]) => infer Result
  ? (...args: Args) => Result
  : Creator

/** An object of action creators once it is bound. */
export type ResolveThunks<Creators> = Creators extends AnyFunction
  ? Creators
  : Creators extends object
    ? { [K in keyof Creators]: Bound<Creators[K]> }
    : Creators

/** A component's props, with the injected type wherever the component would not accept it. */
export type Matching<Injected, P> = {
  [K in keyof P]: K extends keyof Injected ? (Injected[K] extends P[K] ? P[K] : Injected[K]) : P[K]
}

/** The props that are both injected and declared. */
export type Shared<Injected, P> = {
  [K in keyof Injected & keyof P]?: Injected[K] extends P[K] ? P[K] : never
}

/** `Omit` for each member of a union. */
export type DistributiveOmit<T, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never

/** The statics of a component that a connected component takes over. */
export type Statics<C> = Omit<
  C,
  | '$$typeof'
  | 'type'
  | 'compare'
  | 'render'
  | 'prototype'
  | 'displayName'
  | 'defaultProps'
  | 'propTypes'
  | 'contextType'
  | 'contextTypes'
  | 'childContextTypes'
  | 'getDerivedStateFromProps'
  | 'getDerivedStateFromError'
>

/** An adapter extends this, and writes its `enhancer` in terms of `this['injected']` and `this['own']`. */
export interface EnhancerTypes {
  injected: unknown
  own: unknown
  context: unknown
  enhancer: unknown
}

type Enhancer<T extends EnhancerTypes, Injected, Own> = (T & {
  injected: Injected
  own: Own
})['enhancer']

interface Options<T extends EnhancerTypes, State, StateProps, Own, Merged = {}> {
  forwardRef?: boolean
  context?: T['context']
  areStatesEqual?: (next: State, previous: State, nextOwn: Own, previousOwn: Own) => boolean
  areOwnPropsEqual?: (next: Own, previous: Own) => boolean
  areStatePropsEqual?: (next: StateProps, previous: StateProps) => boolean
  areMergedPropsEqual?: (next: Merged, previous: Merged) => boolean
}

type MapState<Result, Own, State> =
  ((state: State, ownProps: Own) => Result | MapStateToProps<Result, Own, State>) | Absent

type MapDispatch<Result, Own> = (
  dispatch: Dispatch<Action>,
  ownProps: Own,
) => Result | MapDispatchToPropsFunction<Result, Own>

/**
 * `connect`. Apps write its type arguments out, so they come in react-redux's order. Where there is
 * no `mapStateToProps`, the first of them is a placeholder, such as `null`, and plays no part.
 */
export interface Connect<T extends EnhancerTypes, DefaultState> {
  (): Enhancer<T, DispatchProp, {}>

  <_P = {}, _D = {}, Own = {}, _State = DefaultState>(
    mapStateToProps: Absent,
  ): Enhancer<T, DispatchProp, Own>

  <_P = {}, _D = {}, Own = {}, _State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: Absent,
  ): Enhancer<T, {}, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: Absent,
    mergeProps: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, DispatchProp, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: MapDispatch<D, Own>,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, D, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: MapDispatchToPropsFunction<D, Own> | D,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, ResolveThunks<D>, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
  ): Enhancer<T, P & DispatchProp, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: Absent,
  ): Enhancer<T, P, Own>

  <P = {}, _D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: Absent,
    mergeProps: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & DispatchProp, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: MapDispatch<D, Own>,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & D, Own>

  <P = {}, D = {}, Own = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: MapDispatchToPropsFunction<D, Own> | D,
    mergeProps?: Absent,
    options?: Options<T, State, P, Own>,
  ): Enhancer<T, P & ResolveThunks<D>, Own>

  <P = {}, _D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: Absent,
    mergeProps: MergeProps<P, DispatchProp, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  <P = {}, D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: MapState<P, Own, State>,
    mapDispatchToProps: MapDispatch<D, Own> | D,
    mergeProps: MergeProps<P, D, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  // With no `mapStateToProps`, react-redux types the first argument of `mergeProps` as `undefined`.
  // It is really `{}`, so these come last, for the functions that are annotated in that way.

  <P = {}, _D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: Absent,
    mergeProps: MergeProps<undefined, DispatchProp, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>

  <P = {}, D = {}, Own = {}, Merged = {}, State = DefaultState>(
    mapStateToProps: Absent,
    mapDispatchToProps: MapDispatch<D, Own> | D,
    mergeProps: MergeProps<undefined, D, Own, Merged>,
    options?: Options<T, State, P, Own, Merged>,
  ): Enhancer<T, Merged, Own>
}
