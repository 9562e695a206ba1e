import type { Accepting, Injects, OuterProps, Remaining } from './injection.ts'

/** What a view layer's components are. An adapter extends this, in terms of the first two members. */
export interface ComponentTypes {
  component: unknown
  props: unknown
  /** Whatever can be connected. */
  any: unknown
  /** A component that takes `props`, as it is written inline. */
  inline: unknown
  /** The props of `component`. */
  propsOf: unknown
  /** What `component` becomes once it is connected and takes `props`. */
  connected: unknown
}

type PropsOf<T extends ComponentTypes, C> = (T & { component: C })['propsOf']

type Connected<T extends ComponentTypes, C, P> = (T & { component: C; props: P })['connected']

/** Gives its props to a component that is written inline with no annotation. */
type Inline<T extends ComponentTypes, Injected, Own, Exact> = Extract<
  (T & { props: Exact extends true ? Injected : Injected & Remaining<Own, Injected> })['inline'],
  T['any']
>

/** What `connect` returns in a view layer: it wraps a component that accepts the injected props. */
export interface ConnectorOf<
  T extends ComponentTypes,
  S,
  Own,
  Injected,
  Exact,
> extends Injects<Injected> {
  <C extends T['any'] = Inline<T, Injected, Own, Exact>>(
    component: C & Accepting<PropsOf<T, C>, Injected, Exact>,
  ): Connected<T, C, OuterProps<PropsOf<T, C>, Injected, Own, S, Exact>>
}

/** What `connectEither` returns in a view layer: it wraps a fallback and a component. */
export interface EitherConnectorOf<
  T extends ComponentTypes,
  S,
  Own,
  Injected,
  Exact,
  Left,
> extends Injects<Injected> {
  <
    F extends T['any'] = Inline<T, Left, Own, false>,
    C extends T['any'] = Inline<T, Injected, Own, Exact>,
  >(
    fallback: F & Accepting<PropsOf<T, F>, Left>,
    component: C & Accepting<PropsOf<T, C>, Injected, Exact>,
  ): Connected<
    T,
    C,
    OuterProps<PropsOf<T, C>, Injected, Own & Remaining<PropsOf<T, F>, Left>, S, Exact>
  >
}
