import type { Compat } from '@carafe/store/connect'
import type {
  ClassAttributes,
  ComponentChildren,
  ComponentClass,
  ComponentType,
  Context,
  FunctionComponent,
  JSX,
} from 'preact'
import type { Action, Store } from 'redux'
import type { UnknownAction } from './action.ts'
import type { FixTypeLater, Mapped, Matching, ReactReduxContextValue } from './shared-types.ts'

/** The props of `Provider`. */
export type ProviderProps<A extends Action = UnknownAction, S = unknown> = Compat.ProviderProps<
  Store<S, A>,
  S,
  Context<ReactReduxContextValue<S, A> | null>,
  ComponentChildren
>

/** The props with which an instance picks its own store. */
export interface ConnectProps {
  context?: Context<ReactReduxContextValue | null>
  store?: Store
}

/** `ConnectProps`, less `context` if the component has a prop of that name. */
export type ConnectPropsMaybeWithoutContext<Own> = Own extends { context: unknown }
  ? Omit<ConnectProps, 'context'>
  : ConnectProps

/** A component's props, with the `ref` of a class. */
export type GetProps<C> =
  C extends ComponentType<infer P>
    ? C extends ComponentClass<P>
      ? P & ClassAttributes<InstanceType<C>>
      : P
    : never

/** A component's props as JSX takes them: those with defaults are optional. */
export type GetLibraryManagedProps<C> = JSX.LibraryManagedAttributes<C, GetProps<C>>

/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<C extends ComponentType<FixTypeLater>, P> = FunctionComponent<P> &
  Compat.Statics<C> & { WrappedComponent: C }

/** What `connect(...)` returns: it supplies `Injected`, and asks for `Own`. */
export type InferableComponentEnhancerWithProps<Injected, Own> = <
  C extends ComponentType<Matching<Injected, GetProps<C>>>,
>(
  component: C,
) => ConnectedComponent<
  C,
  Mapped<
    Compat.DistributiveOmit<
      GetLibraryManagedProps<C>,
      keyof Injected & keyof GetLibraryManagedProps<C>
    > &
      Own &
      ConnectPropsMaybeWithoutContext<Own & GetProps<C>>
  >
>

/** What `connect(...)` returns when the mappers take no own props. */
export type InferableComponentEnhancer<Injected> = InferableComponentEnhancerWithProps<
  Injected,
  NonNullable<unknown>
>

/** The props that a connector gives to its component: `ConnectedProps<typeof connector>`. */
export type ConnectedProps<Connector> =
  Connector extends InferableComponentEnhancerWithProps<infer Injected, FixTypeLater>
    ? unknown extends Injected
      ? Connector extends InferableComponentEnhancer<infer Injected>
        ? Injected
        : never
      : Injected
    : never

interface Types extends Compat.EnhancerTypes {
  context: ConnectProps['context']
  enhancer: InferableComponentEnhancerWithProps<this['injected'], this['own']>
}

/** The type of `connect`. `Connect<RootState>` fixes the state. */
export type Connect<DefaultState = unknown> = Compat.Connect<Types, DefaultState>
