import type { Reducer } from '../core/types.ts'
import type {
  AdvancedOptions,
  ConnectOptions,
  Dispatch,
  Either,
  FactoryOptions,
  MapDispatch,
  MapState,
} from './types.ts'

/**
 * How an adapter types its components, so that the signatures below exist once. An adapter extends
 * this interface and writes its two connectors in terms of `this['injected']` and the other inputs.
 */
export interface ConnectorTypes {
  state: unknown
  /** The own props that the mappers ask for. */
  own: unknown
  /** The props that the component gets. */
  injected: unknown
  /** True when `mergeProps` decides every prop, so that none passes through. */
  exact: unknown
  /** The props that a Fallback gets. */
  fallback: unknown
  connector: unknown
  eitherConnector: unknown
}

/** One object type in the place of an intersection, which reads better in editors and errors. */
type Flat<T> = { [K in keyof T]: T[K] } & {}

/** `Merged` is `never` when there is no `mergeProps`. */
type MergedOr<Merged, Otherwise> = [Merged] extends [never] ? Otherwise : Merged

/** Fills in the inputs of an adapter's types. */
type Filled<T, S, Own, Mapped, Merged, Fallback = unknown> = T & {
  state: S
  own: Own
  injected: Flat<MergedOr<Merged, Mapped>>
  exact: [Merged] extends [never] ? false : true
  fallback: Flat<Fallback>
}

type Absent = null | undefined

/** What an absent `mapDispatch` injects. */
type DispatchProp<S> = { dispatch: Dispatch<S> }

type Creators<S> = Record<string, (...args: never[]) => Reducer<S>>

/** What an object of reducer creators injects. */
type Bound<D> = {
  [K in keyof D]: D[K] extends (...args: infer Args) => unknown ? (...args: Args) => void : never
}

type MergeProps<StateProps, DispatchProps, Own, Merged> =
  | ((
      stateProps: NoInfer<StateProps>,
      dispatchProps: NoInfer<DispatchProps>,
      ownProps: Own,
    ) => Merged)
  | null

/** Of the options, only `store` and `context` take part in inference: they tell the state. */
type Options<S, StateProps, DispatchProps, Own, Merged> = ConnectOptions<
  S,
  NoInfer<StateProps>,
  NoInfer<Own>,
  NoInfer<MergedOr<Merged, Own & StateProps & DispatchProps>>
>

// Each mapper may ask for own props of its own. One that declares none sees those of the mapper
// before it, so `MergeOwn` stands for all of them unless `mergeProps` asks for others.

/** `connect`, with a signature for each form of `mapDispatch`. */
export interface Connect<T extends ConnectorTypes> {
  /** With no `mapDispatch`, the component gets `dispatch`. */
  <
    S,
    StateProps extends object = object,
    Own = object,
    MergeOwn = Own,
    Merged extends object = never,
  >(
    mapState?: MapState<S, Own, StateProps> | null,
    mapDispatch?: Absent,
    mergeProps?: MergeProps<StateProps, DispatchProp<S>, MergeOwn, Merged>,
    options?: Options<S, StateProps, DispatchProp<S>, Own & MergeOwn, Merged>,
  ): Filled<T, S, Own & MergeOwn, StateProps & DispatchProp<S>, Merged>['connector']

  /** A `mapDispatch` function makes props of `dispatch`. */
  <
    S,
    DispatchProps extends object,
    StateProps extends object = object,
    Own = object,
    DispatchOwn = Own,
    MergeOwn = Own & DispatchOwn,
    Merged extends object = never,
  >(
    mapState: MapState<S, Own, StateProps> | Absent,
    mapDispatch: MapDispatch<S, DispatchOwn, DispatchProps>,
    mergeProps?: MergeProps<StateProps, DispatchProps, MergeOwn, Merged>,
    options?: Options<S, StateProps, DispatchProps, Own & DispatchOwn & MergeOwn, Merged>,
  ): Filled<T, S, Own & DispatchOwn & MergeOwn, StateProps & DispatchProps, Merged>['connector']

  /** An object of reducer creators becomes functions that apply their reducers. */
  <
    S,
    D,
    StateProps extends object = object,
    Own = object,
    MergeOwn = Own,
    Merged extends object = never,
  >(
    mapState: MapState<S, Own, StateProps> | Absent,
    mapDispatch: D & Creators<S>,
    mergeProps?: MergeProps<StateProps, Bound<D>, MergeOwn, Merged>,
    options?: Options<S, StateProps, Bound<D>, Own & MergeOwn, Merged>,
  ): Filled<T, S, Own & MergeOwn, StateProps & Bound<D>, Merged>['connector']
}

/** A Right goes through `mergeProps`, and a Left gets the default merge. */
type EitherConnector<T extends ConnectorTypes, S, Own, Left, Right, DispatchProps, Merged> = Filled<
  T,
  S,
  Own,
  Right & DispatchProps,
  Merged,
  Left & DispatchProps
>['eitherConnector']

/** `connectEither`, with a signature for each form of `mapDispatch`. */
export interface ConnectEither<T extends ConnectorTypes> {
  /** With no `mapDispatch`, both sides get `dispatch`. */
  <
    S,
    Left extends object,
    Right extends object,
    Own = object,
    MergeOwn = Own,
    Merged extends object = never,
  >(
    mapState: MapState<S, Own, Either<Left, Right>>,
    mapDispatch?: Absent,
    mergeProps?: MergeProps<Right, DispatchProp<S>, MergeOwn, Merged>,
    options?: Options<S, Right, DispatchProp<S>, Own & MergeOwn, Merged>,
  ): EitherConnector<T, S, Own & MergeOwn, Left, Right, DispatchProp<S>, Merged>

  /** A `mapDispatch` function makes props of `dispatch`, for both sides. */
  <
    S,
    Left extends object,
    Right extends object,
    DispatchProps extends object,
    Own = object,
    DispatchOwn = Own,
    MergeOwn = Own & DispatchOwn,
    Merged extends object = never,
  >(
    mapState: MapState<S, Own, Either<Left, Right>>,
    mapDispatch: MapDispatch<S, DispatchOwn, DispatchProps>,
    mergeProps?: MergeProps<Right, DispatchProps, MergeOwn, Merged>,
    options?: Options<S, Right, DispatchProps, Own & DispatchOwn & MergeOwn, Merged>,
  ): EitherConnector<T, S, Own & DispatchOwn & MergeOwn, Left, Right, DispatchProps, Merged>

  /** An object of reducer creators becomes functions that apply their reducers, for both sides. */
  <
    S,
    Left extends object,
    Right extends object,
    D,
    Own = object,
    MergeOwn = Own,
    Merged extends object = never,
  >(
    mapState: MapState<S, Own, Either<Left, Right>>,
    mapDispatch: D & Creators<S>,
    mergeProps?: MergeProps<Right, Bound<D>, MergeOwn, Merged>,
    options?: Options<S, Right, Bound<D>, Own & MergeOwn, Merged>,
  ): EitherConnector<T, S, Own & MergeOwn, Left, Right, Bound<D>, Merged>
}

/** `connectAdvanced`. Options that it does not know go on to the factory. */
export type ConnectAdvanced<T extends ConnectorTypes> = <
  S,
  Selected extends object,
  Own = object,
  Extra = object,
>(
  selectorFactory: (
    dispatch: Dispatch<S>,
    options: FactoryOptions & Omit<NoInfer<Extra>, keyof AdvancedOptions<S>>,
  ) => (state: S, ownProps: Own) => Selected,
  // Through a mapped type `Extra` is inferred key by key, so an inline `getDisplayName` does not hide it.
  options?: AdvancedOptions<S> & { [K in keyof Extra]: Extra[K] },
) => Filled<T, S, Own, Selected, Selected>['connector']
