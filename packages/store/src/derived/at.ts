import { assertSource, ensure } from '../core/assert.ts'
import type { Readable, Store } from '../core/types.ts'
import type { KeyOf, MaybeBuiltIn, UnlessBuiltIn, ValueAt } from './key-types.ts'
import { KeyedPart } from './keyed-part.ts'
import { partsOf, remember } from './parts.ts'

/**
 * A store of one object key, array index, table row or Map key. A write through it wakes that key's
 * subscribers alone. The same source and key give the same store, so it can be written inline.
 */
export function at<S, const K extends KeyOf<S>>(store: Store<S>, key: K): Store<ValueAt<S, K>>
/** A read-only store of one object key, array index, table row or Map key. */
export function at<S, const K extends KeyOf<S>>(
  source: Readable<S>,
  key: K,
): Readable<ValueAt<S, K>>
/** A store of one key of a state whose type is still a type parameter. */
export function at<S, K extends keyof S, Member = never>(
  store: Store<S> | MaybeBuiltIn<Member>,
  key: K & UnlessBuiltIn<Member>,
): Store<S[K]>
/** A read-only store of one key of a state whose type is still a type parameter. */
export function at<S, K extends keyof S, Member = never>(
  source: Readable<S> | MaybeBuiltIn<Member>,
  key: K & UnlessBuiltIn<Member>,
): Readable<S[K]>
export function at(source: Readable<unknown>, key: unknown): Readable<unknown> {
  assertSource(source, 'source')
  // A key that is given as `undefined` is one that a Map can have.
  ensure(arguments.length > 1, 'key', "given, as in at(store, 'name')")
  const parts = partsOf(source)
  let part = parts.byKey.get(key)?.deref()
  if (!part) remember((part = new KeyedPart(parts, key)))
  return part.store
}
