import { describe, isFunction } from '../values/kinds.ts'
import type { Key } from '../values/table.ts'

/** Throws "<subject> must be <expected>, not <value>" unless the value is valid. */
export const demand = (valid: unknown, subject: string, expected: string, value: unknown): void => {
  if (!valid) throw TypeError(`${subject} must be ${expected}, not ${describe(value)}`)
}

export const isKey = (key: unknown): key is Key =>
  typeof key === 'string' || (typeof key === 'number' && !isNaN(key))

export const assertKey = (key: unknown): void =>
  demand(isKey(key), 'key', 'a string or a number', key)

export const assertOptionalFunction = (value: unknown, subject: string): void =>
  demand(value === undefined || isFunction(value), subject, 'a function', value)

/** A string can be iterated too, and would be taken apart. */
export const assertIterable = (value: unknown, subject: string): void =>
  demand(
    typeof value === 'object' && (value as Iterable<unknown> | null)?.[Symbol.iterator],
    subject,
    'an array or another iterable',
    value,
  )
