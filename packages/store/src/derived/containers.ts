import { isPlainObject } from '../values/kinds.ts'

/** What a key holds. Inherited properties, and keys of anything but an object, hold nothing. */
export const readKey = (whole: unknown, key: unknown): unknown => {
  if (typeof key === 'number' && Array.isArray(whole)) return whole[key]
  if (typeof whole !== 'object' || whole === null) return undefined
  if (whole instanceof Map) return whole.get(key)
  return Object.hasOwn(whole, key as PropertyKey) ? whole[key as never] : undefined
}

const kindOf = (value: unknown): string =>
  typeof value === 'object' ? (value?.constructor?.name ?? 'null') : typeof value

/** Which containers take which keys: the one answer, for `at` and for all that asks about its parts. */
export const takesKey = (whole: unknown, key: unknown): boolean => {
  if (Array.isArray(whole)) return /^(0|[1-9]\d*)$/.test(String(key))
  // A copy of a subclass of Map would lose its methods.
  return isPlainObject(whole) || (whole instanceof Map && whole.constructor === Map)
}

/** A copy of the container with one key changed, or the container itself if that changes nothing. */
export const writeKey = (whole: unknown, key: unknown, value: unknown): unknown => {
  if (Object.is(readKey(whole, key), value)) return whole
  if (!takesKey(whole, key)) {
    const reason = Array.isArray(whole)
      ? "an array's key must be an index"
      : `the state must be a plain object, an array or a Map, not ${kindOf(whole)}`
    throw TypeError(`Cannot write ${String(key)}: ${reason}`)
  }
  if (Array.isArray(whole)) {
    const copy: unknown[] = whole.slice()
    copy[key as number] = value
    return copy
  }
  if (whole instanceof Map) return new Map(whole).set(key, value)
  // Neither way of writing treats `__proto__` as special.
  return Object.getPrototypeOf(whole)
    ? { ...(whole as object), [key as PropertyKey]: value }
    : Object.assign(Object.create(null) as object, whole, { [key as PropertyKey]: value })
}
