import { List, Map as ImmutableMap, Record as ImmutableRecord } from 'immutable'
import { expectTypeOf } from 'vitest'
import { at, create, type Readable, type Store } from '../index.ts'

const storeOf = <S>(state: S): Store<S> => create(() => state)()

export const field = <T, K extends keyof T>(store: Store<T>, key: K): Store<T[K]> => at(store, key)
export const view = <T, K extends keyof T>(source: Readable<T>, key: K): T[K] =>
  at(source, key).read()
export const idOf = <T extends { id: string }>(store: Store<T>): string => at(store, 'id').read()

// @ts-expect-error An array's method is no key.
at(storeOf([1]), 'map')
// @ts-expect-error Nor is a Map's.
at(storeOf(new Map<number, string>()), 'size')
// @ts-expect-error Nor is a string's.
at(storeOf('text'), 'length')
// @ts-expect-error Nor is a number's.
at(storeOf(1), 'toFixed')

const byId = storeOf(ImmutableMap<string, boolean>())
expectTypeOf(at(byId, 'a').read()).toEqualTypeOf<boolean | undefined>()
const fields = storeOf(ImmutableMap({ n: 1, s: '' }))
expectTypeOf(at(fields, 's').read()).toEqualTypeOf<string>()
expectTypeOf(at(storeOf(List(['a'])), 0).read()).toEqualTypeOf<string | undefined>()
expectTypeOf(at(storeOf(List(['a'])), 'size').read()).toEqualTypeOf<number>()
expectTypeOf(at(storeOf(ImmutableRecord({ n: 1 })()), 'n')).toEqualTypeOf<Store<number>>()
// @ts-expect-error A List has indexes.
at(storeOf(List(['a'])), 'first')
