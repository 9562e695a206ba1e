import type {
  Accepting,
  ConnectorTypes,
  Either,
  Injects,
  OuterProps,
  Remaining,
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

/** Gives its props to a component that is written inline with no annotation. */
type Inline<Injected, Own, Exact> = (
  props: Exact extends true ? Injected : Injected & Remaining<Own, Injected>,
) => ReactNode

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

/** What `connect` returns: it wraps a component that accepts the injected props. */
export interface Connector<S, Own, Injected, Exact> extends Injects<Injected> {
  <C extends AnyComponent = Inline<Injected, Own, Exact>>(
    component: C & Accepting<PropsOf<C>, Injected, Exact>,
  ): ConnectedComponent<C, OuterProps<PropsOf<C>, Injected, Own, S, Exact>>
}

/** What `connectEither` returns: it wraps a fallback for a Left and a component for a Right. */
export interface EitherConnector<S, Own, Injected, Exact, Left> extends Injects<Injected> {
  <
    F extends AnyComponent = Inline<Left, Own, false>,
    C extends AnyComponent = Inline<Injected, Own, Exact>,
  >(
    fallback: F & Accepting<PropsOf<F>, Left>,
    component: C & Accepting<PropsOf<C>, Injected, Exact>,
  ): ConnectedComponent<
    C,
    OuterProps<PropsOf<C>, Injected, Own & Remaining<PropsOf<F>, Left>, S, Exact>
  >
}

export interface Types extends ConnectorTypes {
  connector: Connector<this['state'], this['own'], this['injected'], this['exact']>
  eitherConnector: EitherConnector<
    this['state'],
    this['own'],
    this['injected'],
    this['exact'],
    this['fallback']
  >
}

export type EitherComponent = <F extends AnyComponent, C extends AnyComponent>(
  fallback: F,
  component: C,
) => NamedExoticComponent<{ eitherProps: Either<PropsOf<F>, PropsOf<C>> } & RefOf<C>>
