// The types of react-redux that name no framework. They name no type of Redux either, because
// @carafe/store/connect has to compile where Redux is not installed.

export type * from './connect-types.ts'
export type * from './signatures.ts'

/** react-redux leaves some types open, and code that was written against it relies on that. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type FixTypeLater = any

/** Tells whether two selections count as the same. */
export type EqualityFn<T> = (a: T, b: T) => boolean

/** How often a development check runs. */
export type DevModeCheckFrequency = 'never' | 'once' | 'always'

/** The development checks of `useSelector`. */
export interface DevModeChecks {
  /** Warns of a selector that gives different results for one state. */
  stabilityCheck: DevModeCheckFrequency
  /** Warns of a selector that returns the whole state. */
  identityFunctionCheck: DevModeCheckFrequency
}

/** The second argument of `useSelector`, as an object. */
export interface UseSelectorOptions<Selected = unknown> {
  equalityFn?: EqualityFn<Selected>
  devModeChecks?: Partial<DevModeChecks>
}

/** `useSelector`, for a state of a known type or of any. */
export interface UseSelector<State = unknown> {
  <S extends State = State, Selected = unknown>(
    selector: (state: S) => Selected,
    equalityFnOrOptions?: EqualityFn<Selected> | UseSelectorOptions<Selected>,
  ): Selected
  /** Gives the same hook, typed for the app's state. */
  withTypes: <S extends State>() => UseSelector<S>
}

/** An annotation that fixes the state of `useSelector`. */
export interface TypedUseSelectorHook<State> {
  <Selected>(selector: (state: State) => Selected, equalityFn?: EqualityFn<Selected>): Selected
  <Selected>(selector: (state: State) => Selected, options?: UseSelectorOptions<Selected>): Selected
}

/** `useDispatch`, for a dispatch of a known type. */
export interface UseDispatch<Known> {
  <D extends Known = Known>(): D
  /** Gives the same hook, typed for the app's dispatch. */
  withTypes: <D extends Known>() => UseDispatch<D>
}

/** One level of the tree that passes a store's notifications down. */
export interface Subscription {
  /** Calls the listener once this level is up to date. Gives the function that cancels. */
  addNestedSub: (listener: () => void) => () => void
  /** Calls the listeners of this level now. */
  notifyNestedSubs: () => void
  handleChangeWrapper: () => void
  onStateChange?: (() => void) | null
  isSubscribed: () => boolean
  trySubscribe: () => void
  tryUnsubscribe: () => void
  getListeners: () => {
    clear(): void
    notify(): void
    get(): { callback: () => void }[]
    subscribe(callback: () => void): () => void
  }
}

/** What a Provider puts in its context. */
export interface ContextValue<Store, State> extends Partial<DevModeChecks> {
  store: Store
  subscription: Subscription
  getServerState?: () => State
}

/** The props of a Provider. */
export interface ProviderProps<Store, State, Context, Children> extends Partial<DevModeChecks> {
  store: Store
  /** The state that the server rendered, to hydrate with. */
  serverState?: State
  /** A context of the app's own, in the place of `ReactReduxContext`. */
  context?: Context
  children: Children
}
