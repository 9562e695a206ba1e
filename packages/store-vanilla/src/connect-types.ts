/* eslint-disable @typescript-eslint/no-empty-object-type -- An interface keeps its name in editors. */
import type {
  ComponentTypes,
  ConnectorOf,
  ConnectorTypes,
  EitherConnectorOf,
} from '@carafe/store/connect'
import type { View } from './instance.ts'

type PropsOf<V> = V extends View<infer P> ? P : never

/** A connected view: it takes the props `P`, and has the statics of `V`. */
export type ConnectedView<V, P> = View<P> &
  Omit<V, 'WrappedComponent' | 'displayName'> & { WrappedComponent: V; displayName: string }

/** This adapter's views, as the engine's types see them. */
interface Components extends ComponentTypes {
  any: View<never>
  inline: View<this['props']>
  propsOf: PropsOf<this['component']>
  connected: ConnectedView<this['component'], this['props']>
}

/** What `connect` returns: it wraps a view that accepts the injected props. */
export interface Connector<S, Own, Injected, Exact> extends ConnectorOf<
  Components,
  S,
  Own,
  Injected,
  Exact
> {}

/** What `connectEither` returns: it wraps a fallback for a Left and a view for a Right. */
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
