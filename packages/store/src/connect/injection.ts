import type { Readable } from '../core/types.ts'

/** Carries a connector's injected props, for `ConnectedProps`. It exists in types only. */
export interface Injects<Injected> {
  readonly injects?: [Injected]
}

/** The props that a connector gives to its component: `ConnectedProps<typeof connector>`. */
export type ConnectedProps<Connector> = Connector extends Injects<infer Injected> ? Injected : never

type KeysOfUnion<T> = T extends unknown ? keyof T : never

/** The props of `P` that are not injected, for each member of a union. */
export type Remaining<P, Injected> = P extends unknown ? Omit<P, KeysOfUnion<Injected>> : never

/** The props that pass through from outside. None do if `mergeProps` decides them all (`Exact`). */
type PassedThrough<P, Injected, Exact> = Exact extends true ? unknown : Remaining<P, Injected>

/** Intersected with a component's type, it compiles only if its props `P` accept what arrives. */
export type Accepting<P, Injected, Exact = false> = [
  PassedThrough<P, Injected, Exact> & Injected,
] extends [P]
  ? unknown
  : { mustAcceptTheseProps: Injected }

/** The props that choose a store. Any store or context will do whose state includes `S`. */
type StoreProps<S> = {
  store?: Readable<S>
  context?: { readonly name: string; readonly defaultStore: Readable<S> | undefined }
}

/** Allows the `store` and `context` props, unless the component has its own by those names. */
type WithStoreProps<P, S> = P & Omit<StoreProps<S>, KeysOfUnion<P>>

/** What is left to pass to a connected component: the mappers' own props, and the rest of `P`. */
export type OuterProps<P, Injected, Own, S, Exact = false> = WithStoreProps<
  PassedThrough<P, Injected, Exact> & Own,
  S
>
