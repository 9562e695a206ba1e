import type { Readable, Reducer, Store } from '../core/types.ts'
import type { StoreContext } from '../views/context.ts'
import type { Props } from '../views/framework.ts'

export type { Props }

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

/** The first argument of `connect`. */
export type MapState<S, Own, Result> = Mapper<S, Own, Result>

/** The second argument of `connect`, in its function form. */
export type MapDispatch<S, Own, Result> = Mapper<Dispatch<S>, Own, Result>

/** fp-ts's Either, by shape. */
export type Either<L, R> =
  { readonly _tag: 'Left'; readonly left: L } | { readonly _tag: 'Right'; readonly right: R }

/** Where a connected component finds its store, and what its `ref` points to. */
export interface StoreOptions<S> {
  /** Used instead of a Provider's store. Only a `store` prop comes before it. */
  store?: Readable<S>
  /** The context whose Provider gives the store. */
  context?: StoreContext<S>
  /** Hands a `ref` on to the wrapped component. */
  forwardRef?: boolean
}

/** The last argument of `connect` and `connectEither`. */
export interface ConnectOptions<
  S,
  StateProps = Props,
  Own = Props,
  Merged = Props,
> extends StoreOptions<S> {
  /** True spares `mapState` for a new state. */
  areStatesEqual?: (next: S, previous: S, nextOwn: Own, previousOwn: Own) => boolean
  /** True ignores own props that are not shallowly equal. */
  areOwnPropsEqual?: (next: Own, previous: Own) => boolean
  /** Compares the results of `mapState`. Shallow by default. */
  areStatePropsEqual?: (next: StateProps, previous: StateProps) => boolean
  /** Compares the final props. True spares the render. */
  areMergedPropsEqual?: (next: Merged, previous: Merged) => boolean
}

/** The last argument of `connectAdvanced`. */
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
