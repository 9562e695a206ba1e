import { expectTypeOf } from 'vitest'
import {
  at,
  combine,
  create,
  focus,
  liftAndApply,
  select,
  shallowEqual,
  transaction,
  watch,
} from '../index.ts'
import type { IO, Readable, Store } from '../index.ts'

interface Row {
  name: string
}
declare const storeOf: <S>() => Store<S>
const counter = create(() => 0)()

expectTypeOf(counter).toEqualTypeOf<Store<number>>()
expectTypeOf(transaction(counter.read)).toEqualTypeOf<IO<number>>()
// @ts-expect-error A reducer returns the state's type.
counter.apply(String)
// @ts-expect-error A store is not a store of a wider type, since anything could be written to it.
export const wider: Store<number | string> = counter
export const readable: Readable<number | string> = counter

expectTypeOf(liftAndApply((by: number) => (count) => count + by, counter)).toEqualTypeOf<
  (by: number) => IO<void>
>()
watch(counter, (_, previous) => expectTypeOf(previous).toEqualTypeOf<number | undefined>())()

// The equality function takes no part in inference.
const text = select(counter, (count) => `${count}`, { equals: shallowEqual })
expectTypeOf(text).toEqualTypeOf<Readable<string>>()
const sameNumber = { equals: (a: number, b: number): boolean => a === b }
expectTypeOf(select(counter, (count) => count + 1, sameNumber)).toEqualTypeOf<Readable<number>>()
// @ts-expect-error The equality function is for another type.
select(counter, (count) => `${count}`, sameNumber)
expectTypeOf(combine({ counter, text })).toEqualTypeOf<
  Readable<{ counter: number; text: string }>
>()
expectTypeOf(combine([counter, text])).toEqualTypeOf<Readable<[number, string]>>()
// @ts-expect-error Only stores combine.
combine({ counter, other: 1 })
expectTypeOf(
  focus(storeOf<Row>(), { get: (row) => row.name, set: (name) => () => ({ name }) }),
).toEqualTypeOf<Store<string>>()

// A key is typed as missing wherever it may be.
expectTypeOf(at(storeOf<Row>(), 'name')).toEqualTypeOf<Store<string>>()
expectTypeOf(at(storeOf<Partial<Row>>(), 'name')).toEqualTypeOf<Store<string | undefined>>()
expectTypeOf(at(storeOf<Record<'a' | 'b', Row>>(), 'a')).toEqualTypeOf<Store<Row>>()
expectTypeOf(at(storeOf<[Row, number]>(), 0)).toEqualTypeOf<Store<Row>>()
expectTypeOf(at(storeOf<Row[]>(), 'length').read()).toEqualTypeOf<number>()
type Missing = Store<Row | undefined>
expectTypeOf(at(storeOf<readonly Row[]>(), 0)).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<Row[]>(), counter.read())).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<Map<object, Row>>(), {})).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<Record<string, Row>>(), 'a')).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<Record<number, Row>>(), 1)).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<Record<`id-${string}`, Row>>(), 'id-1')).toEqualTypeOf<Missing>()
expectTypeOf(at(storeOf<'Loading' | Error | { row: Row }>(), 'row')).toEqualTypeOf<Missing>()
expectTypeOf(at(at(storeOf<Row[]>(), 0), 'name')).toEqualTypeOf<Store<string | undefined>>()
expectTypeOf(at(combine({ text }), 'text')).toEqualTypeOf<Readable<string>>()
// @ts-expect-error No member of the state has this key.
at(storeOf<Row>(), 'age')
// @ts-expect-error This Map's keys are numbers.
at(storeOf<Map<number, Row>>(), 'a')
