import type { Accepting, ConnectorTypes, Either, Injects, OuterProps } from '@carafe/store/connect'
import type { ComponentPropsWithRef, JSX, JSXElementConstructor, NamedExoticComponent } from 'react'

type AnyComponent = JSXElementConstructor<never>
type PropsOf<C> =
  C extends JSXElementConstructor<infer P> ? JSX.LibraryManagedAttributes<C, P> : never
type RefOf<C> =
  C extends JSXElementConstructor<infer _>
    ? Pick<ComponentPropsWithRef<C>, 'ref' & keyof ComponentPropsWithRef<C>>
    : unknown

type Reserved = keyof NamedExoticComponent | 'prototype' | 'type' | 'defaultProps' | 'contextType'

/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<C, P> = NamedExoticComponent<P & RefOf<C>> &
  Omit<C, Reserved | 'WrappedComponent'> & { WrappedComponent: C }

export interface Connector<S, Own, Injected, Exact> extends Injects<Injected> {
  <C extends AnyComponent>(
    component: C & Accepting<PropsOf<C>, Injected, Exact>,
  ): ConnectedComponent<C, OuterProps<PropsOf<C>, Injected, Own, S, Exact>>
}

export interface EitherConnector<S, Own, Injected, Exact, Left> extends Injects<Injected> {
  <F extends AnyComponent, C extends AnyComponent>(
    fallback: F & Accepting<PropsOf<F>, Left>,
    component: C & Accepting<PropsOf<C>, Injected, Exact>,
  ): ConnectedComponent<
    C,
    OuterProps<PropsOf<C>, Injected, Own & Omit<PropsOf<F>, keyof Left>, S, Exact>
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

export type EitherComponent = <L, R>(
  fallback: JSXElementConstructor<L>,
  component: JSXElementConstructor<R>,
) => NamedExoticComponent<{ eitherProps: Either<L, R> }>
