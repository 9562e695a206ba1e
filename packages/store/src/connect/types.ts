import type { Readable, Reducer, Store } from '../types.ts'
import type { StoreContext } from './context.ts'

export type Props = Record<string, unknown>

/** Applies a reducer at once. */
export interface Dispatch<S> {
  (reducer: Reducer<S>): void
  /** The store itself, for handing to services. */
  store: Store<S>
}

/** A mapper, or a factory whose first result is this instance's mapper. */
type Mapper<Input, Own, Result> = (
  input: Input,
  ownProps: Own,
) => Result | ((input: Input, ownProps: Own) => Result)

export type MapState<S, Own, Result> = Mapper<S, Own, Result>
export type MapDispatch<S, Own, Result> = Mapper<Dispatch<S>, Own, Result>

/** fp-ts's Either, by shape. */
export type Either<L, R> =
  { readonly _tag: 'Left'; readonly left: L } | { readonly _tag: 'Right'; readonly right: R }

/** Where a connected component finds its store, and what its `ref` points to. */
export interface StoreOptions<S> {
  store?: Readable<S>
  context?: StoreContext<S>
  forwardRef?: boolean
}

export interface ConnectOptions<
  S,
  StateProps = Props,
  Own = Props,
  Merged = Props,
> extends StoreOptions<S> {
  areStatesEqual?: (next: S, previous: S, nextOwn: Own, previousOwn: Own) => boolean
  areOwnPropsEqual?: (next: Own, previous: Own) => boolean
  areStatePropsEqual?: (next: StateProps, previous: StateProps) => boolean
  areMergedPropsEqual?: (next: Merged, previous: Merged) => boolean
}

export interface AdvancedOptions<S> extends StoreOptions<S> {
  /** `Connect(Name)` by default. */
  getDisplayName?: (name: string) => string
  /** Starts error messages. `connectAdvanced` by default. */
  methodName?: string
  /** When false the component does not subscribe. */
  shouldHandleStateChanges?: boolean
}

/** What a selector factory learns about the component that it serves. */
export interface FactoryOptions {
  methodName: string
  displayName: string
  wrappedComponentName: string
  WrappedComponent: unknown
  shouldHandleStateChanges: boolean
}

/** Carries a connector's injected props, for `ConnectedProps`. It exists in types only. */
export interface Injects<Injected> {
  readonly injects?: [Injected]
}

/** The props that a connector gives to its component: `ConnectedProps<typeof connector>`. */
export type ConnectedProps<Connector> = Connector extends Injects<infer Injected> ? Injected : never

/** `Omit` for each member of a union. */
type Without<P, Keys extends PropertyKey> = P extends unknown ? Omit<P, Keys> : never

/**
 * The props that arrive at a component that takes `P`, which it has to accept. Those that are not
 * injected pass through from outside, unless `mergeProps` decides them all.
 */
type Receiving<P, Injected, Exact> = Exact extends true
  ? Injected
  : {
      [K in keyof P]: K extends keyof Injected
        ? Injected[K] extends P[K]
          ? P[K]
          : Injected[K]
        : P[K]
    }

/** Intersected with a component's type, it compiles only if the component accepts what arrives. */
export type Accepting<P, Injected, Exact = false> = [Receiving<P, Injected, Exact>] extends [P]
  ? unknown
  : { mustAccept: Receiving<P, Injected, Exact> }

/** Allows the `store` and `context` props, unless the component has its own by those names. */
type WithStoreProps<P, S> = P & Omit<{ store?: Readable<S>; context?: StoreContext<S> }, keyof P>

/** What is left to pass to a connected component: the mappers' own props, and the rest of `P`. */
export type OuterProps<P, Injected, Own, S, Exact = false> = WithStoreProps<
  Exact extends true ? Own : Without<P, keyof Injected> & Own,
  S
>

/**
 * How an adapter types its components, so that the signatures below exist once. An adapter extends
 * this interface and writes its two connectors in terms of `this['injected']` and the other inputs.
 */
export interface ConnectorTypes {
  state: unknown
  own: unknown
  injected: unknown
  /** True when `mergeProps` decides every prop, so that none passes through. */
  exact: unknown
  /** The props that a Fallback gets. */
  fallback: unknown
  connector: unknown
  eitherConnector: unknown
}

type Resolve<T, S, Own, Defaults, Merged, Fallback = unknown> = T & {
  state: S
  own: Own
  injected: [Merged] extends [never] ? Defaults : Merged
  exact: [Merged] extends [never] ? false : true
  fallback: Fallback
}

type Connector<T extends ConnectorTypes, S, Own, Defaults, Merged> = Resolve<
  T,
  S,
  Own,
  Defaults,
  Merged
>['connector']

type EitherConnector<T extends ConnectorTypes, S, Own, Left, Right, Given, Merged> = Resolve<
  T,
  S,
  Own,
  Right & Given,
  Merged,
  Left & Given
>['eitherConnector']

type ReducerCreators<S> = Record<string, (...args: never[]) => Reducer<S>>

type Bound<Creators> = {
  [K in keyof Creators]: Creators[K] extends (...args: infer Args) => unknown
    ? (...args: Args) => void
    : never
}

/** The state of a map of reducer creators, for a `connect` that has no other way to learn it. */
type CreatorsOf<S, Creators> = Creators &
  (unknown extends S ? unknown : ReducerCreators<NoInfer<S>>)
type AnyCreators = Record<string, (...args: never[]) => (state: never) => unknown>

type MergeProps<StateProps, Given, Own, Merged> =
  ((stateProps: StateProps, dispatchProps: Given, ownProps: Own) => Merged) | null

type OptionsFor<S, StateProps, Given, Own, Merged> = ConnectOptions<
  S,
  NoInfer<StateProps>,
  NoInfer<Own>,
  NoInfer<[Merged] extends [never] ? Own & StateProps & Given : Merged>
>

type Absent = null | undefined

/** `connect`, with `mapDispatch` absent, a function, or an object of reducer creators. */
export interface Connect<T extends ConnectorTypes> {
  <S, P extends object = object, A = object, C = A, M extends object = never>(
    mapState?: MapState<S, A, P> | null,
    mapDispatch?: Absent,
    mergeProps?: MergeProps<NoInfer<P>, { dispatch: Dispatch<NoInfer<S>> }, C, M>,
    options?: OptionsFor<S, P, { dispatch: Dispatch<S> }, A & C, M>,
  ): Connector<T, S, A & C, P & { dispatch: Dispatch<S> }, M>

  <
    S,
    D extends object,
    P extends object = object,
    A = object,
    B = A,
    C = A & B,
    M extends object = never,
  >(
    mapState: MapState<S, A, P> | Absent,
    mapDispatch: MapDispatch<S, B, D>,
    mergeProps?: MergeProps<NoInfer<P>, NoInfer<D>, C, M>,
    options?: OptionsFor<S, P, D, A & B & C, M>,
  ): Connector<T, S, A & B & C, P & D, M>

  <
    S,
    D extends AnyCreators,
    P extends object = object,
    A = object,
    C = A,
    M extends object = never,
  >(
    mapState: MapState<S, A, P> | Absent,
    mapDispatch: CreatorsOf<S, D>,
    mergeProps?: MergeProps<NoInfer<P>, Bound<NoInfer<D>>, C, M>,
    options?: OptionsFor<S, P, Bound<D>, A & C, M>,
  ): Connector<T, S, A & C, P & Bound<D>, M>
}

/** `connectEither`, with the same three forms of `mapDispatch`. */
export interface ConnectEither<T extends ConnectorTypes> {
  <S, L extends object, R extends object, A = object, C = A, M extends object = never>(
    mapState: MapState<S, A, Either<L, R>>,
    mapDispatch?: Absent,
    mergeProps?: MergeProps<NoInfer<R>, { dispatch: Dispatch<NoInfer<S>> }, C, M>,
    options?: OptionsFor<S, R, { dispatch: Dispatch<S> }, A & C, M>,
  ): EitherConnector<T, S, A & C, L, R, { dispatch: Dispatch<S> }, M>

  <
    S,
    L extends object,
    R extends object,
    D extends object,
    A = object,
    B = A,
    C = A & B,
    M extends object = never,
  >(
    mapState: MapState<S, A, Either<L, R>>,
    mapDispatch: MapDispatch<S, B, D>,
    mergeProps?: MergeProps<NoInfer<R>, NoInfer<D>, C, M>,
    options?: OptionsFor<S, R, D, A & B & C, M>,
  ): EitherConnector<T, S, A & B & C, L, R, D, M>

  <
    S,
    L extends object,
    R extends object,
    D extends AnyCreators,
    A = object,
    C = A,
    M extends object = never,
  >(
    mapState: MapState<S, A, Either<L, R>>,
    mapDispatch: CreatorsOf<S, D>,
    mergeProps?: MergeProps<NoInfer<R>, Bound<NoInfer<D>>, C, M>,
    options?: OptionsFor<S, R, Bound<D>, A & C, M>,
  ): EitherConnector<T, S, A & C, L, R, Bound<D>, M>
}

/** `connectAdvanced`. Options that it does not know go on to the factory. */
export type ConnectAdvanced<T extends ConnectorTypes> = <
  S,
  P extends object,
  Own = object,
  Extra = object,
>(
  selectorFactory: (
    dispatch: Dispatch<S>,
    options: FactoryOptions & NoInfer<Extra>,
  ) => (state: S, ownProps: Own) => P,
  options?: AdvancedOptions<S> & Extra,
) => Connector<T, S, Own, P, P>
