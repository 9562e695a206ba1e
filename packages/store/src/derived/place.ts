import { internalsOf } from '../core/runtime.ts'
import { isPlainObject } from '../core/values.ts'
import type { Readable } from '../core/types.ts'

/** Stands for a part whose container is missing, as when the whole is `'Loading'`. */
export const NOWHERE: unique symbol = Symbol()

/** Whether `at` can write the key. */
const takesKey = (whole: unknown, key: unknown): boolean =>
  Array.isArray(whole)
    ? /^\d+$/.test(String(key))
    : isPlainObject(whole) || whole?.constructor === Map

/** What the part (of `at` or `focus`) holds in a state of its whole, or `NOWHERE`. */
export const partIn = (part: Readable<unknown>, whole: unknown): unknown => {
  const internals = internalsOf(part)!
  if (whole === NOWHERE || 'state' in internals) return whole
  let value: unknown
  try {
    value = internals.lens!.get(whole)
  } catch {
    return NOWHERE
  }
  if (value !== undefined) return value
  // A lens that reads `null` or `undefined` without throwing was written to cope with them.
  const hasPlace =
    'key' in internals
      ? takesKey(whole, internals.key)
      : whole === undefined || (typeof whole === 'object' && !(whole instanceof Error))
  return hasPlace ? undefined : NOWHERE
}
