import { assertFunction, isStore } from '../core/assert.ts'
import { serverState } from '../core/internals.ts'
import { standingFor } from '../core/origin.ts'
import { wakerOf } from '../core/subscription.ts'
import type { IO, Lens, Listener, Readable, Reducer, Store, Unsubscribe } from '../core/types.ts'
import { KEY, type Derivation } from '../protocol.ts'
import { readKey, writeKey } from './containers.ts'
import { connectPart, disconnectPart, noteWrite, valueIn, type Part, type Parts } from './parts.ts'

/** The internals of a store made by `at`. A big list has one per row, so it is one flat record. */
export class KeyedPart implements Part, Derivation<unknown> {
  declare parts: Parts
  declare key: unknown
  declare store: Readable<unknown>
  declare index: number
  declare isDirty: boolean
  declare queued_: number
  declare runs_: number
  /** Its listener, until there is a second. From then on they are all in `several`. */
  declare sole: IO<void> | undefined
  declare private several: Set<IO<void>> | undefined

  constructor(parts: Parts, key: unknown) {
    this.parts = parts
    this.key = key
    this.index = -1
    this.isDirty = false
    this.queued_ = this.runs_ = 0
    this.sole = this.several = undefined
    const read = this.read.bind(this)
    const subscribe = this.subscribe.bind(this)
    const store = isStore(parts.source)
      ? { read, subscribe, apply: this.apply.bind(this), [KEY]: this }
      : { read, subscribe, [KEY]: this }
    this.store = store
  }

  deref(): this {
    return this
  }

  read(): unknown {
    return valueIn(this.parts.source.read(), this)
  }

  subscribe(listener: Listener<unknown>): IO<Unsubscribe> {
    assertFunction(listener, 'listener')
    return () => {
      // Connecting comes first, because it may bring the source up to date.
      if (this.index < 0) connectPart(this)
      try {
        return this.add(wakerOf(listener, this.store.read))
      } finally {
        // Only when the first read has thrown is there no listener now.
        this.disconnectIfIdle()
      }
    }
  }

  apply(reducer: Reducer<unknown>): IO<void> {
    assertFunction(reducer, 'reducer')
    const { parts, key } = this
    return (parts.source as Store<unknown>).apply(
      standingFor(reducer, (before: unknown) => {
        const after = writeKey(before, key, reducer(readKey(before, key)))
        if (!Object.is(before, after)) noteWrite(this, before, after)
        return after
      }),
    )
  }

  /** Gives the function that removes it again, and then holds it no longer. */
  private add(wake: IO<void> | undefined): Unsubscribe {
    if (this.sole || this.several) this.listeners_.add(wake!)
    else this.sole = wake
    return () => {
      if (this.sole === wake) this.sole = undefined
      this.several?.delete(wake!)
      wake = undefined
      this.disconnectIfIdle()
    }
  }

  private disconnectIfIdle(): void {
    if (this.index >= 0 && !this.sole && !this.several?.size) disconnectPart(this)
  }

  get listeners_(): Set<IO<void>> {
    this.several ??= new Set(this.sole && [this.sole])
    this.sole = undefined
    return this.several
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
