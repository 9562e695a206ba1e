/* eslint-disable @typescript-eslint/no-empty-object-type -- An interface keeps its name in editors. */
import type {
  ComponentTypes,
  ConnectorOf,
  ConnectorTypes,
  Either,
  EitherConnectorOf,
} from '@carafe/store/connect'
import type {
  ComponentPropsWithRef,
  JSX,
  JSXElementConstructor,
  NamedExoticComponent,
  ReactNode,
} from 'react'

type AnyComponent = JSXElementConstructor<never>

/** A component's props, with those in its `defaultProps` made optional. */
type PropsOf<C> =
  C extends JSXElementConstructor<infer P> ? JSX.LibraryManagedAttributes<C, P> : never

type RefOf<C> =
  C extends JSXElementConstructor<infer _>
    ? Pick<ComponentPropsWithRef<C>, 'ref' & keyof ComponentPropsWithRef<C>>
    : unknown

/** The statics that mean something to React, and are not hoisted. */
type Reserved =
  | keyof NamedExoticComponent
  | 'prototype'
  | 'defaultProps'
  | 'contextType'
  | `getDerived${string}`
  | 'propTypes'
  | 'type'

/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<C, P> = NamedExoticComponent<P & RefOf<C>> &
  Omit<C, Reserved | 'WrappedComponent'> & { WrappedComponent: C }

/** This adapter's components, as the engine's types see them. */
interface Components extends ComponentTypes {
  any: AnyComponent
  inline: (props: this['props']) => ReactNode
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
) => NamedExoticComponent<{ eitherProps: Either<PropsOf<F>, PropsOf<C>> } & RefOf<C>>
