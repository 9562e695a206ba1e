import { isFunction, isThenable } from '../values/kinds.ts'
import type { Readable, Store } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

// Advice is for development. Each use writes the test of NODE_ENV out, so that a bundler drops it,
// inside a `try`, since a page with no bundler has no `process` and gets the short message.

const ORDER =
  'The store comes second in `useSelector(selector, store)` and `liftAndApply(makeReducer, store)`, and first everywhere else, as in `select(store, selector)`'

/** What to write where a function was needed. */
const functionAdvice = (value: unknown, subject: string): string => {
  if (subject === 'initial') return '. Write `create(() => state)()`, not `create(state)`'
  if (subject === 'getSource') return '. Pass `() => store`, not the store'
  if (isSource(value)) return ', but it is a store. ' + ORDER
  if (value === undefined) return ''
  if (subject === 'reducer') return '. To set a value, pass `() => value`, not the value'
  if (subject === 'guess') return '. To show a value, pass `() => value`, not the value'
  if (subject === 'selector')
    return '. Pass a function of the state, such as `(state) => state.name`'
  if (!isThenable(value)) return ''
  return ', but it is a promise. Pass a function that starts the work, such as `() => fetch(url)`'
}

/** What to write where a store was needed. */
const sourceAdvice = (value: unknown, subject: string): string => {
  if (isFunction(value)) {
    // An IO has no parameters, and a selector has one.
    return value.length > 0
      ? ', but it is a function. ' + ORDER
      : ', but it is a function. `create(...)` returns an IO: run it, as in `create(...)()`'
  }
  if (subject !== 'source' || 'read' in Object(value)) return ''
  if (value === undefined) return ', but it is undefined. ' + ORDER
  return ". Make one with `create`. For a component's own state, use the framework's `useState`"
}

export const assertFunction = (value: unknown, subject: string): void => {
  if (typeof value === 'function') return
  let message = subject + ' must be a function'
  try {
    if (process.env.NODE_ENV !== 'production') message += functionAdvice(value, subject)
  } catch {
    // No `process`.
  }
  throw TypeError(message)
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
  if (isSource(value)) return
  let message = subject + ' must be a store'
  try {
    if (process.env.NODE_ENV !== 'production') message += sourceAdvice(value, subject)
  } catch {
    // No `process`.
  }
  throw TypeError(message)
}

export const assertStore = (value: unknown, subject: string): void => {
  assertSource(value, subject)
  if (isStore(value as Readable<unknown>)) return
  let expected = 'a store with apply, not a Readable'
  try {
    if (process.env.NODE_ENV !== 'production' && 'writable' in (value as object)) {
      expected +=
        '. Edit an optimistic store through its `writable(send)`, and persist the confirmed one'
    }
  } catch {
    // No `process`.
  }
  ensure(false, subject, expected)
}

export const assertOptions = (options: { equals?: unknown } | undefined): void => {
  if (options == null) return
  ensure(typeof options === 'object', 'options', 'an object: { equals }')
  if (options.equals !== undefined) assertFunction(options.equals, 'equals')
}
