import { assertSource, ensure } from '../core/assert.ts'
import { KEY } from '../protocol.ts'
import { sharedAs } from '../core/phase.ts'
import type { Readable, Store } from '../core/types.ts'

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

/** A real context holds its counterpart in each framework, keyed by that framework's `createContext`. */
export type RealContext = StoreContext<unknown> & { [KEY]: WeakMap<object, unknown> }

export const isContext = (value: unknown): value is RealContext =>
  !!(value as Partial<RealContext> | undefined)?.[KEY]?.get

/** A context that every copy of this package on the page has in common. */
export const sharedContext = (name: 'default' | 'Connect'): RealContext =>
  sharedAs(name, { name, [KEY]: new WeakMap() }) as RealContext

/** Makes a context of its own, so that one store's Provider never captures another's components. */
export const createStoreContext = <S>(name: string, defaultStore?: Store<S>): StoreContext<S> => {
  ensure(typeof name === 'string', 'name', 'a string')
  if (defaultStore !== undefined) assertSource(defaultStore, 'defaultStore')
  return { name, defaultStore, [KEY]: new WeakMap() } as StoreContext<S>
}

/** Here and throughout the engine, `label` starts every error message, as in "Connect(Row): ". */
export const contextOrDefault = (context: unknown, label: string): StoreContext<unknown> => {
  context ??= sharedContext('default')
  ensure(isContext(context), label + 'context', 'a store context')
  return context as RealContext
}

/** Checks the arguments of a Provider, and gives the context that it fills. */
export const providedContext = (store: unknown, context: unknown): StoreContext<unknown> => {
  assertSource(store, 'Provider: store')
  return contextOrDefault(context, 'Provider: ')
}

export const storeOrDefault = (
  store: Readable<unknown> | undefined,
  context: StoreContext<unknown>,
  label: string,
): Readable<unknown> => {
  store ??= context.defaultStore
  if (!store) throw Error(label + 'no Provider for context ' + context.name)
  return store
}

/** Builds an adapter's `useStore`. */
export const createUseStore =
  (lookup: Lookup): UseStore =>
  <S>(given?: StoreContext<S>) => {
    const context = contextOrDefault(given, 'useStore: ')
    return storeOrDefault(lookup(context), context, 'useStore: ') as Store<S>
  }
