/* eslint-disable @typescript-eslint/no-empty-object-type -- An interface keeps its name in editors. */
import type {
  ComponentTypes,
  ConnectorOf,
  ConnectorTypes,
  Either,
  EitherConnectorOf,
  Remaining,
} from '@carafe/store/connect'
import type { ComponentChildren, FunctionComponent, JSX, Ref } from 'preact'

type AnyComponent =
  ((props: never) => ComponentChildren) | (new (...args: never[]) => { render: unknown })

type DeclaredProps<C> = C extends new (...args: never[]) => { props: infer P }
  ? Remaining<P, { ref: unknown }>
  : C extends (props: infer P, context: never) => unknown
    ? P
    : never

/** A component's props, with those in its `defaultProps` made optional. */
type PropsOf<C> = JSX.LibraryManagedAttributes<C, DeclaredProps<C>>

type RefOf<C> = C extends new (...args: never[]) => infer Instance
  ? { ref?: Ref<Instance> }
  : unknown

/** The statics that mean something to Preact, and are not hoisted. */
type Reserved =
  keyof FunctionComponent | 'prototype' | 'defaultProps' | 'contextType' | `getDerived${string}`

/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<C, P> = FunctionComponent<P & RefOf<C>> &
  Omit<C, Reserved | 'WrappedComponent'> & { WrappedComponent: C }

/** This adapter's components, as the engine's types see them. */
interface Components extends ComponentTypes {
  any: AnyComponent
  inline: (props: this['props']) => ComponentChildren
  propsOf: PropsOf<this['component']>
  connected: ConnectedComponent<this['component'], this['props']>
}

/** What `connect` returns: it wraps a component that accepts the injected props. */
export interface Connector<S, Own, Injected, Exact> extends ConnectorOf<
  Components,
  S,
  Own,
  Injected,
  Exact
> {}

/** What `connectEither` returns: it wraps a fallback for a Left and a component for a Right. */
export interface EitherConnector<S, Own, Injected, Exact, Left> extends EitherConnectorOf<
  Components,
  S,
  Own,
  Injected,
  Exact,
  Left
> {}

/** This adapter's connectors, for the signatures of `connect` and its siblings. */
export interface AdapterTypes extends ConnectorTypes {
  connector: Connector<this['state'], this['own'], this['injected'], this['exact']>
  eitherConnector: EitherConnector<
    this['state'],
    this['own'],
    this['injected'],
    this['exact'],
    this['fallback']
  >
}

/** The type of `eitherComponent`. */
export type EitherComponent = <F extends AnyComponent, C extends AnyComponent>(
  fallback: F,
  component: C,
) => FunctionComponent<{ eitherProps: Either<PropsOf<F>, PropsOf<C>> } & RefOf<C>>
