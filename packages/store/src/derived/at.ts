import { assertFunction, assertSource, ensure, isStore } from '../core/assert.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { serverState } from '../core/internals.ts'
import { standingFor } from '../core/origin.ts'
import type { IO, Lens, Listener, Readable, Reducer, Store, Unsubscribe } from '../core/types.ts'
import { readKey, writeKey } from './containers.ts'
import type { KeyOf, MaybeBuiltIn, UnlessBuiltIn, ValueAt } from './key-types.ts'
import { subscribeLazily } from './lazy-channel.ts'
import {
  connectPart,
  disconnectPart,
  noteWrite,
  partsOf,
  remember,
  type Part,
  type Parts,
} from './parts.ts'

// A class, because a big list has one of these per row and they can share their methods.
class KeyedPart implements Part, Derivation<unknown> {
  listeners_: Part['listeners_'] = new Set()
  /** Its place in the delivery queue, as `Channel` explains. */
  queued_ = 0
  runs_ = 0
  /** Present while it has subscribers. */
  disconnect: Unsubscribe | undefined = undefined
  /** While it has subscribers: where `parts` keeps its key and the value that they last heard of. */
  index = -1
  parts: Parts
  key: unknown
  store: Readable<unknown>

  constructor(parts: Parts, key: unknown) {
    this.parts = parts
    this.key = key
    const { read } = this
    const subscribe = (listener: Listener<unknown>): IO<Unsubscribe> =>
      subscribeLazily(this, listener)
    const store = isStore(parts.source)
      ? { read, subscribe, apply: (reducer: Reducer<unknown>) => this.apply(reducer), [KEY]: this }
      : { read, subscribe, [KEY]: this }
    this.store = store
  }

  deref(): this {
    return this
  }

  read = (): unknown => {
    const value = readKey(this.whole.read(), this.key)
    // A subscriber may hold this value now, and has to be woken even if the old one comes back.
    const { values, dirty } = this.parts
    if (this.disconnect && !Object.is(value, values[this.index])) dirty.add(this)
    return value
  }

  apply(reducer: Reducer<unknown>): IO<void> {
    assertFunction(reducer, 'reducer')
    const { parts, key } = this
    return (parts.source as Store<unknown>).apply(
      standingFor(reducer, (before: unknown) => {
        const after = writeKey(before, key, reducer(readKey(before, key)))
        if (!Object.is(before, after)) noteWrite(parts, key, before, after)
        return after
      }),
    )
  }

  connect(): Unsubscribe {
    connectPart(this.parts, this)
    return () => disconnectPart(this.parts, this)
  }

  get whole(): Readable<unknown> {
    return this.parts.source
  }

  get initial_(): unknown {
    return readKey(serverState(this.whole), this.key)
  }

  get lens(): Lens<unknown, unknown> {
    return {
      get: (whole) => readKey(whole, this.key),
      set: (value) => (whole) => writeKey(whole, this.key, value),
    }
  }
}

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
