import { assertSource, ensure } from '../internal/assert.ts'
import { runtime } from '../internal/runtime.ts'
import type { Readable, Store } from '../types.ts'

/** A typed slot that a Provider fills. It belongs to no framework: all adapters can share one. */
export interface StoreContext<S> {
  /** Names the context in errors. */
  readonly name: string
  /** Used where there is no Provider. */
  readonly defaultStore: Store<S> | undefined
}

/** Finds the store that the nearest Provider of a context gives. It may call the framework's hooks. */
export type Lookup = (context: StoreContext<unknown>) => Readable<unknown> | undefined

/** Gives the nearest Provider's store. Without a context, `S` is taken on trust. */
export type UseStore = <S = unknown>(context?: StoreContext<S>) => Store<S>

/** Marks a real context, and holds its counterpart in each framework, keyed by `createContext`. */
export const NATIVE: unique symbol = Symbol.for('carafe.1.context')

export type RealContext = StoreContext<unknown> & { [NATIVE]: WeakMap<object, unknown> }

export const isContext = (value: unknown): value is RealContext =>
  !!(value as RealContext | undefined)?.[NATIVE]

const makeContext = (name: string, defaultStore?: unknown): RealContext =>
  ({ name, defaultStore, [NATIVE]: new WeakMap() }) as RealContext

/** A context that every copy of this package on the page has in common. */
export const sharedContext = (name: 'default' | 'connection'): RealContext =>
  ((runtime as { [_ in typeof name]?: RealContext })[name] ??= makeContext(name))

/** Makes a context of its own, so that one store's Provider never captures another's components. */
export const createStoreContext = <S>(name: string, defaultStore?: Store<S>): StoreContext<S> => {
  ensure(typeof name === 'string', 'name', 'a string')
  if (defaultStore !== undefined) assertSource(defaultStore, 'defaultStore')
  return makeContext(name, defaultStore) as StoreContext<S>
}

export const contextOrDefault = (context: unknown, subject: string): StoreContext<unknown> => {
  context ??= sharedContext('default')
  ensure(isContext(context), subject, 'from createStoreContext')
  return context as RealContext
}

/** Checks the arguments of a Provider, and gives the context that it fills. */
export const providedContext = (store: unknown, context: unknown): StoreContext<unknown> => {
  assertSource(store, 'Provider: store')
  return contextOrDefault(context, 'Provider: context')
}

export const storeOrDefault = (
  store: Readable<unknown> | undefined,
  context: StoreContext<unknown>,
  asker: string,
): Readable<unknown> => {
  store ??= context.defaultStore
  if (!store) throw Error(`${asker}: no Provider for the "${context.name}" context`)
  return store
}

/** Builds an adapter's `useStore`. */
export const createUseStore =
  (lookup: Lookup): UseStore =>
  <S>(given?: StoreContext<S>) => {
    const context = contextOrDefault(given, 'useStore: context')
    return storeOrDefault(lookup(context), context, 'useStore') as Store<S>
  }
