import type { Action, Dispatch, Store } from 'redux'
import type {
  DefaultAction,
  Mapped,
  ReactReduxContextValue,
  UseDispatch,
  UseStore,
} from './redux-types.ts'
import type * as Compat from './types.ts'

type Open = Compat.FixTypeLater

/** The types of react-redux that name a component. Each takes a framework's `Types` first. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- Declaration emit cannot see into `export * as`.
export declare namespace InFramework {
  /** An adapter extends this, and writes its framework's generic types in terms of `this['of']`. */
  interface Types {
    of: unknown
    children: unknown
    element: unknown
    /** A context that holds `of`. */
    context: unknown
    /** Any component, and a function component, whose props are `of`. */
    component: unknown
    functionComponent: unknown
    /** The props of the component `of`: as it declares them, and as JSX takes them. */
    props: unknown
    jsxProps: unknown
  }

  /** One of a framework's generic types, applied to `Of`. */
  type Apply<F extends Types, Name extends keyof Types, Of> = (F & { of: Of })[Name]

  /** A context that a Provider can fill. */
  type Context<F extends Types, S, A extends Action> = Apply<
    F,
    'context',
    ReactReduxContextValue<S, A> | null
  >

  /** The props of `Provider`. */
  type ProviderProps<F extends Types, A extends Action, S> = Compat.ProviderProps<
    Store<S, A>,
    S,
    Context<F, S, A>,
    F['children']
  >

  /** The props with which an instance picks its own store. */
  interface ConnectProps<F extends Types> {
    context?: Context<F, Open, DefaultAction>
    store?: Store
  }

  /** `ConnectProps`, less `context` if the component has a prop of that name. */
  type StoreProps<F extends Types, Own> = Own extends { context: unknown }
    ? Omit<ConnectProps<F>, 'context'>
    : ConnectProps<F>

  /** A connected component: it takes the props `P`, and has the statics of `C`. */
  type ConnectedComponent<F extends Types, C, P> = Apply<F, 'functionComponent', P> &
    Compat.Statics<C> & { WrappedComponent: C }

  /** What `connect(...)` returns: it supplies `Injected`, and asks for `Own`. */
  type Enhancer<F extends Types, Injected, Own> = <
    C extends Apply<F, 'component', Compat.Matching<Injected, Apply<F, 'props', C>>>,
  >(
    component: C,
  ) => ConnectedComponent<
    F,
    C,
    Mapped<
      Compat.DistributiveOmit<
        Apply<F, 'jsxProps', C>,
        keyof Injected & keyof Apply<F, 'jsxProps', C>
      > &
        Own &
        StoreProps<F, Own & Apply<F, 'props', C>>
    >
  >

  /** The props that a connector gives to its component. */
  type ConnectedProps<F extends Types, Connector> =
    Connector extends Enhancer<F, infer Injected, Open>
      ? unknown extends Injected
        ? Connector extends Enhancer<F, infer Injected, NonNullable<unknown>>
          ? Injected
          : never
        : Injected
      : never

  /** What the signatures of `connect` need to know of a framework. */
  interface EnhancerTypes<F extends Types> extends Compat.EnhancerTypes {
    context: ConnectProps<F>['context']
    enhancer: Enhancer<F, this['injected'], this['own']>
  }

  /** The type of `connect`. */
  type ConnectFunction<F extends Types, DefaultState> = Compat.Connect<
    EnhancerTypes<F>,
    DefaultState
  >

  /** What `createCompat` gives. */
  interface Exports<F extends Types> {
    ReactReduxContext: Context<F, Open, DefaultAction>
    Provider: <A extends Action = DefaultAction, S = unknown>(
      props: ProviderProps<F, A, S>,
    ) => F['element']
    useSelector: Compat.UseSelector
    useDispatch: UseDispatch
    useStore: UseStore<Store<unknown, Action>>
    createSelectorHook: (context?: Context<F, Open, Open>) => Compat.UseSelector
    createDispatchHook: <S = unknown, A extends Action = DefaultAction>(
      context?: Context<F, S, A>,
    ) => UseDispatch<Dispatch<A>>
    createStoreHook: <S = unknown, A extends Action = Action>(
      context?: Context<F, S, A>,
    ) => UseStore<Store<S, A>>
    shallowEqual: (a: Open, b: Open) => boolean
    batch: (callback: () => void) => void
  }
}
