import { isExactly, isMap } from '../values/built-ins.ts'
import { copyFields, setField } from '../values/fields.ts'
import { isFunction, isPlainObject } from '../values/kinds.ts'
import { isTable, type Key } from '../values/table.ts'
import { readProperty } from './properties.ts'

/** A Map, List or Record of Immutable.js. */
export interface Immutable {
  has(key: unknown): boolean
  get(key: unknown): unknown
  set(key: unknown, value: unknown): unknown
  delete(key: unknown): unknown
}

const isMarked = (value: unknown, kind: string): boolean =>
  !!(value as Record<string, unknown>)[`@@__IMMUTABLE_${kind}__@@`]

export const isImmutable = (value: unknown): value is Immutable =>
  isFunction((value as Immutable | null | undefined)?.set) &&
  (isMarked(value, 'ITERABLE') || isMarked(value, 'RECORD'))

/** What a key holds. Keys of anything but an object hold nothing. */
export const readKey = (whole: unknown, key: unknown): unknown => {
  if (typeof key === 'number' && Array.isArray(whole)) return whole[key]
  if (typeof whole !== 'object' || whole === null) return undefined
  if (isTable(whole) || isMap(whole)) return whole.get(key as Key)
  if (isImmutable(whole)) {
    if (whole.has(key)) return whole.get(key)
    // A collection has its size. Only a Record's class has getters of the app's own.
    if (key !== 'size' && !isMarked(whole, 'RECORD')) return undefined
  }
  return readProperty(whole, key as PropertyKey)
}

/** Which containers take which keys: the one answer, for `at` and for all that asks about its parts. */
export const takesKey = (whole: unknown, key: unknown): boolean => {
  const isIndex = (): boolean => /^(0|[1-9]\d*)$/.test(String(key))
  if (Array.isArray(whole)) return isIndex()
  if (isImmutable(whole)) {
    // Immutable.js itself would ignore the write.
    return isMarked(whole, 'RECORD') ? whole.has(key) : !isMarked(whole, 'LIST') || isIndex()
  }
  // A copy of a subclass of Map would lose its methods.
  return isTable(whole) || isPlainObject(whole) || isExactly(whole, 'Map')
}

const whyNot = (whole: unknown): string => {
  if (Array.isArray(whole)) return "an array's key must be an index"
  if (isImmutable(whole)) return "a List's key must be an index, and a Record's one of its fields"
  const kind = typeof whole === 'object' ? (whole?.constructor?.name ?? 'null') : typeof whole
  const shown = kind === 'Map' ? "a library's Map" : kind
  return `the state must be a plain object, an array or a Map, not ${shown}`
}

/** A copy of the container with one key changed, or the container itself if that changes nothing. */
export const writeKey = (whole: unknown, key: unknown, value: unknown): unknown => {
  if (Object.is(readKey(whole, key), value)) return whole
  if (!takesKey(whole, key)) throw TypeError(`Cannot write ${String(key)}: ${whyNot(whole)}`)
  if (Array.isArray(whole)) {
    const copy: unknown[] = whole.slice()
    copy[key as number] = value
    return copy
  }
  if (isTable(whole)) return whole.with(key as Key, value)
  if (isImmutable(whole)) return whole.set(key, value)
  if (isMap(whole)) return new Map(whole).set(key, value)
  return setField(copyFields(whole as object), key as PropertyKey, value)
}

/** Whether a container has a key, even one that holds `undefined`. */
export const hasKey = (whole: unknown, key: unknown): boolean => {
  if (!takesKey(whole, key)) return false
  const hasMethod = isTable(whole) || isMap(whole) || isImmutable(whole)
  return hasMethod ? whole.has(key as Key) : Object.hasOwn(whole as object, key as PropertyKey)
}

/** A copy of the container without the key, or the container itself if it has no such key. */
export const removeKey = (whole: unknown, key: unknown): unknown => {
  if (!hasKey(whole, key)) return whole
  if (Array.isArray(whole)) return whole.filter((_, index) => index !== Number(key))
  if (isTable(whole)) return whole.without(key as Key)
  if (isImmutable(whole)) return whole.delete(key)
  if (isMap(whole)) {
    const map = new Map(whole)
    map.delete(key)
    return map
  }
  const copy = copyFields(whole as object)
  delete copy[key as PropertyKey]
  return copy
}
