import type { Accepting, ConnectorTypes, Either, Injects, OuterProps } from '@carafe/store/connect'
import type { ComponentChildren, FunctionComponent, JSX, Ref } from 'preact'

type AnyComponent =
  ((props: never) => ComponentChildren) | (new (...args: never[]) => { render: unknown })
type DeclaredProps<C> = C extends new (...args: never[]) => { props: infer P }
  ? Omit<P, 'ref'>
  : C extends (props: infer P, context: never) => unknown
    ? P
    : never
type PropsOf<C> = JSX.LibraryManagedAttributes<C, DeclaredProps<C>>
type RefOf<C> = C extends new (...args: never[]) => infer Instance
  ? { ref?: Ref<Instance> }
  : unknown

type Reserved = keyof FunctionComponent | 'prototype' | 'defaultProps' | 'contextType'

/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<C, P> = FunctionComponent<P & RefOf<C>> &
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

export type EitherComponent = <F extends AnyComponent, C extends AnyComponent>(
  fallback: F,
  component: C,
) => FunctionComponent<{ eitherProps: Either<PropsOf<F>, PropsOf<C>> }>
