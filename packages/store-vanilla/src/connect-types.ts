import type {
  Accepting,
  ConnectorTypes,
  Injects,
  OuterProps,
  Remaining,
} from '@carafe/store/connect'
import type { View } from './instance.ts'

type PropsOf<V> = V extends View<infer P> ? P : never

/** Gives its props to a view that is written inline with no annotation. */
type Inline<Injected, Own, Exact> = View<
  Exact extends true ? Injected : Injected & Remaining<Own, Injected>
>

/** A connected view: it takes the props `P`, and has the statics of `V`. */
export type ConnectedView<V, P> = View<P> &
  Omit<V, 'WrappedComponent' | 'displayName'> & { WrappedComponent: V; displayName: string }

/** What `connect` returns: it wraps a view that accepts the injected props. */
export interface Connector<S, Own, Injected, Exact> extends Injects<Injected> {
  <V extends View<never> = Inline<Injected, Own, Exact>>(
    view: V & Accepting<PropsOf<V>, Injected, Exact>,
  ): ConnectedView<V, OuterProps<PropsOf<V>, Injected, Own, S, Exact>>
}

/** What `connectEither` returns: it wraps a fallback for a Left and a view for a Right. */
export interface EitherConnector<S, Own, Injected, Exact, Left> extends Injects<Injected> {
  <
    F extends View<never> = Inline<Left, Own, false>,
    V extends View<never> = Inline<Injected, Own, Exact>,
  >(
    fallback: F & Accepting<PropsOf<F>, Left>,
    view: V & Accepting<PropsOf<V>, Injected, Exact>,
  ): ConnectedView<V, OuterProps<PropsOf<V>, Injected, Own & Remaining<PropsOf<F>, Left>, S, Exact>>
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
