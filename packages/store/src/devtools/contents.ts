import { isDate, isMap, isSet } from '../values/built-ins.ts'
import { isPlainObject } from '../values/kinds.ts'
import { isTable } from '../values/table.ts'
import { pathToProperty } from './path.ts'

/** What an object holds at one moment, one level deep and in order. */
export type Contents = Map<unknown, unknown>

const isMapLike = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isMap(value) || isTable(value)

/** No getter is run, since it may compute something, or give a fresh value each time. */
const fieldsOf = (value: object, keys: string[]): Contents =>
  new Map(keys.map((key) => [key, Object.getOwnPropertyDescriptor(value, key)!.value]))

/**
 * Gives nothing for what may change inside without being a slip: React's elements, the platform's
 * objects, and other libraries' collections, which keep caches.
 */
export const contentsOf = (value: object): Contents | undefined => {
  if (Array.isArray(value)) return fieldsOf(value, Object.keys(value)).set('length', value.length)
  if (isMapLike(value)) return new Map(value)
  if (isSet(value)) return new Map(Array.from(value, (item, at) => [String(at), item]))
  if (isDate(value)) return new Map([['time', value.getTime()]])
  if ('$$typeof' in value) return
  const keys = Object.keys(value)
  if (isPlainObject(value)) return fieldsOf(value, keys)
  if (Symbol.iterator in value || {}.toString.call(value) !== '[object Object]') return
  // By convention, a class keeps its own affairs behind an underscore.
  return fieldsOf(
    value,
    keys.filter((key) => key[0] !== '_'),
  )
}

/** The first key under which two contents differ, or that has changed its place. */
export const firstDifference = (before: Contents, after: Contents): [key: unknown] | undefined => {
  const earlierKeys = before.keys()
  for (const [key, value] of after) {
    const earlier = earlierKeys.next()
    if (!earlier.done && !after.has(earlier.value)) return [earlier.value]
    if (earlier.done || !Object.is(earlier.value, key) || !Object.is(before.get(key), value)) {
      return [key]
    }
  }
  const removed = earlierKeys.next()
  return removed.done ? undefined : [removed.value]
}

/** The way from an object to what its contents hold under a key. */
export const pathInto = (path: string, holder: unknown, key: unknown): string => {
  if (isDate(holder)) return path
  if (!isMapLike(holder)) return pathToProperty(path, key as string)
  if (Object(key) === key) return `${path}.get(…)`
  return `${path}.get(${typeof key === 'string' ? JSON.stringify(key) : String(key)})`
}
