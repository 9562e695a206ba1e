import { describe, isFunction } from '../values/kinds.ts'
import { isKey } from '../values/table.ts'

/** Throws "<subject> must be <expected>, not <value>" unless the value is valid. */
export const demand = (valid: unknown, subject: string, expected: string, value: unknown): void => {
  if (valid) return
  const suffix = typeof value === 'bigint' ? 'n' : ''
  throw TypeError(`${subject} must be ${expected}, not ${describe(value)}${suffix}`)
}

/** Infinity counts as one. */
export const isWholeNumber = (value: unknown): value is number =>
  typeof value === 'number' && Math.floor(value) === value

export const assertKey = (key: unknown, subject = 'key'): void =>
  demand(isKey(key), subject, 'a string or a number', key)

export const assertIndex = (index: unknown): void =>
  demand(isWholeNumber(index), 'index', 'a whole number', index)

export const assertCallback = (value: unknown, subject: string): void =>
  demand(isFunction(value), subject, 'a function', value)

export const assertOptionalCallback = (value: unknown, subject: string): void => {
  if (value !== undefined) assertCallback(value, subject)
}

/** A string can be iterated too, and would be taken apart. */
export const assertIterable = (value: unknown, subject: string): void =>
  demand(
    typeof value === 'object' && (value as Iterable<unknown> | null)?.[Symbol.iterator],
    subject,
    'an array or another iterable',
    value,
  )
