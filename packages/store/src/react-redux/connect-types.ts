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
