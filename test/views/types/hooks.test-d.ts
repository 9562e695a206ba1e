import {
  createSelectorHook,
  createStateHook,
  createStoreContext,
  useSelector,
  useState,
  useStore,
  type Options,
} from '#adapter'
import { at, create, shallowEqual, type Store } from '#store'
import { expectTypeOf } from 'vitest'

type State = { count: number; names: Record<string, string> }
declare const store: Store<State>
const context = createStoreContext<State>('App')

expectTypeOf(useState(store)).toEqualTypeOf<State>()
expectTypeOf(useState(at(store, 'count'))).toEqualTypeOf<number>()
expectTypeOf(useSelector((state) => state.names, store)).toEqualTypeOf<Record<string, string>>()
expectTypeOf(useStore(context)).toEqualTypeOf<Store<State>>()

// The equality function takes no part in inference.
expectTypeOf(
  useSelector((state) => `${state.count}`, store, { equals: shallowEqual }),
).toEqualTypeOf<string>()
expectTypeOf(useState(store, { equals: shallowEqual })).toEqualTypeOf<State>()
useSelector((state) => state.count, store, { equals: (a, b) => a - b < 1 })

export const useApp = createSelectorHook(() => useStore(context))
expectTypeOf(useApp((state) => state.count, { equals: shallowEqual })).toEqualTypeOf<number>()
expectTypeOf(createStateHook(() => store)({ equals: shallowEqual })).toEqualTypeOf<State>()

// @ts-expect-error The comparison is for another type.
useSelector((state) => state.count, store, { equals: (a: string, b: string) => a === b })
// @ts-expect-error The selector is for another state.
useSelector((state: string) => state, store)
// @ts-expect-error The IO has not been run.
useState(create(() => 0))

// A wrapper takes its type of options from the adapter.
export const useCount = (options?: Options<number>): number =>
  useSelector((state) => state.count, store, options)
