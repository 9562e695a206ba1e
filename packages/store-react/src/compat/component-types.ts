import type { DefaultAction, FixTypeLater, InFramework } from '@carafe/store/react-redux'
import type {
  ClassAttributes,
  ComponentClass,
  ComponentType,
  Context,
  FunctionComponent,
  JSX,
  ReactNode,
} from 'react'
import type { Action } from 'redux'

/** React's types, with which the types of react-redux are filled in. */
export interface FrameworkTypes extends InFramework.Types {
  children: ReactNode
  element: JSX.Element
  context: Context<this['of']>
  component: ComponentType<this['of']>
  functionComponent: FunctionComponent<this['of']>
  props: GetProps<this['of']>
  jsxProps: GetLibraryManagedProps<this['of']>
}

/** A component's props, with the `ref` of a class. */
export type GetProps<C> =
  C extends ComponentType<infer P>
    ? C extends ComponentClass<P>
      ? P & ClassAttributes<InstanceType<C>>
      : P
    : never

/** A component's props as JSX takes them: those with defaults are optional. */
export type GetLibraryManagedProps<C> = JSX.LibraryManagedAttributes<C, GetProps<C>>

type F = FrameworkTypes

/** The props of `Provider`. */
export type ProviderProps<
  A extends Action = DefaultAction,
  S = unknown,
> = InFramework.ProviderProps<F, A, S>
/** The props with which an instance picks its own store. */
export type ConnectProps = InFramework.ConnectProps<F>
/** `ConnectProps`, less `context` if the component has a prop of that name. */
export type ConnectPropsMaybeWithoutContext<Own> = InFramework.StoreProps<F, Own>
/** A connected component: it takes the props `P`, and has the statics of `C`. */
export type ConnectedComponent<
  C extends ComponentType<FixTypeLater>,
  P,
> = InFramework.ConnectedComponent<F, C, P>
/** What `connect(...)` returns: it supplies `Injected`, and asks for `Own`. */
export type InferableComponentEnhancerWithProps<Injected, Own> = InFramework.Enhancer<
  F,
  Injected,
  Own
>
/** What `connect(...)` returns when the mappers take no own props. */
export type InferableComponentEnhancer<Injected> = InFramework.Enhancer<
  F,
  Injected,
  NonNullable<unknown>
>
/** The props that a connector gives to its component: `ConnectedProps<typeof connector>`. */
export type ConnectedProps<Connector> = InFramework.ConnectedProps<F, Connector>
/** The type of `connect`. `Connect<RootState>` fixes the state. */
export type Connect<DefaultState = unknown> = InFramework.ConnectFunction<F, DefaultState>
