import { isFunction } from '../values/kinds.ts'
import type { Readable, Store } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

export const assertFunction = (value: unknown, subject: string): void => {
  if (typeof value !== 'function') throw TypeError(subject + ' must be a function')
}

/** Throws "<subject> must be <expected>" unless the argument is valid. */
export const ensure = (valid: unknown, subject: string, expected: string): void => {
  if (!valid) throw TypeError(subject + ' must be ' + expected)
}

export const isSource = (value: unknown): value is Readable<unknown> =>
  isFunction((value as Readable<unknown> | undefined)?.read) &&
  isFunction((value as Readable<unknown>).subscribe)

export const isStore = <S>(source: Readable<S>): source is Store<S> =>
  isFunction((source as Store<S>).apply)

export const assertSource = (value: unknown, subject: string): void => {
  let expected = 'a store'
  try {
    if (typeof value === 'function' && process.env.NODE_ENV !== 'production') {
      expected +=
        ', but it is a function. `create(...)` returns an IO: run it, as in `create(...)()`'
    }
  } catch {
    // A page with no bundler has no `process`, and gets the short message.
  }
  ensure(isSource(value), subject, expected)
}

export const assertStore = (value: unknown, subject: string): void => {
  assertSource(value, subject)
  ensure(isStore(value as Readable<unknown>), subject, 'a store with apply, not a Readable')
}

export const assertOptions = (options: { equals?: unknown } | undefined): void => {
  if (options == null) return
  ensure(typeof options === 'object', 'options', 'an object: { equals }')
  if (options.equals !== undefined) assertFunction(options.equals, 'equals')
}
