import type { Accepting, ConnectorTypes, Injects, OuterProps } from '@carafe/store/connect'
import type { View } from './instance.ts'

type PropsOf<V> = V extends View<infer P> ? P : never

/** A connected view: it takes the props `P`, and has the statics of `V`. */
export type ConnectedView<V, P> = View<P> &
  Omit<V, 'WrappedComponent' | 'displayName'> & { WrappedComponent: V; displayName: string }

export interface Connector<S, Own, Injected, Exact> extends Injects<Injected> {
  <V extends View<never>>(
    view: V & Accepting<PropsOf<V>, Injected, Exact>,
  ): ConnectedView<V, OuterProps<PropsOf<V>, Injected, Own, S, Exact>>
}

export interface EitherConnector<S, Own, Injected, Exact, Left> extends Injects<Injected> {
  <F extends View<never>, V extends View<never>>(
    fallback: F & Accepting<PropsOf<F>, Left>,
    view: V & Accepting<PropsOf<V>, Injected, Exact>,
  ): ConnectedView<
    V,
    OuterProps<PropsOf<V>, Injected, Own & Omit<PropsOf<F>, keyof Left>, S, Exact>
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
