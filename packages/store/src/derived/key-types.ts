import type { Readable } from '../core/types.ts'

/** The containers of Immutable.js, by shape. `Plain` is what one is in plain JavaScript. */
interface Immutable<Plain = unknown> {
  asImmutable(): unknown
  toJSON(): Plain
}

type ImmutableList<V> = Immutable & { push: unknown } & Iterable<V>
type ImmutableMap<K, V> = Immutable & { size: number; flip: unknown } & Iterable<[K, V]>

/** The keys that some member of the state's union has. */
export type KeyOf<S> = unknown extends S
  ? unknown
  : S extends Immutable<infer Plain>
    ? ImmutableKey<S, Plain>
    : S extends ReadonlyMap<infer K, unknown>
      ? K
      : S extends readonly unknown[]
        ? number | 'length'
        : S extends object
          ? keyof S
          : never

type ImmutableKey<S, Plain> =
  S extends ImmutableList<unknown>
    ? number | 'size'
    : S extends ImmutableMap<infer K, unknown>
      ? K | 'size'
      : keyof Plain | keyof S

/** Whether a type with these keys may lack one: true of index signatures. */
type IsOpen<Keys extends PropertyKey> = Record<never, 0> extends Record<Keys, 0> ? true : false

type Property<S, K> = K extends keyof S
  ? S[K] | (IsOpen<keyof S> extends true ? undefined : never)
  : undefined

type ArrayItem<S extends readonly unknown[], K> = K extends 'length'
  ? number
  : `${K & number}` extends keyof S
    ? S[K & number]
    : S[number] | undefined

type ImmutableValue<S, Plain, K> =
  S extends ImmutableList<infer V>
    ? K extends 'size'
      ? number
      : V | undefined
    : S extends ImmutableMap<unknown, infer V>
      ? K extends (IsOpen<keyof Plain> extends true ? never : keyof Plain)
        ? Property<Plain, K>
        : K extends 'size'
          ? number
          : V | undefined
      : Property<K extends keyof Plain ? Plain : S, K>

/** What a key holds, with `undefined` wherever it may be missing. */
export type ValueAt<S, K> = unknown extends S
  ? S
  : S extends Immutable<infer Plain>
    ? ImmutableValue<S, Plain, K>
    : S extends ReadonlyMap<unknown, infer V>
      ? V | undefined
      : S extends readonly unknown[]
        ? ArrayItem<S, K>
        : S extends object
          ? Property<S, K>
          : undefined

/*
 * The compiler cannot work `KeyOf` out for a type parameter, so `at` has overloads on `keyof`. These
 * two keep them from admitting the methods of arrays, Maps, strings and numbers as keys: `Member` is
 * inferred for such a state, and stays `never` for a type parameter.
 */
export type MaybeBuiltIn<Member> = Readable<{ [Symbol.iterator]: Member } | { toFixed: Member }>
export type UnlessBuiltIn<Member> = [Member] extends [never] ? unknown : never
