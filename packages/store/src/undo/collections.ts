import { isPlainObject } from '../values/kinds.ts'
import { isTable } from '../values/table.ts'

/** Gives the key of an item of an array, or `undefined` if it has none. */
export type KeyOf = (item: never) => unknown

/** The kinds of value that undo goes into. Anything else is one value. */
export type Kind = 'object' | 'array' | 'map' | 'table'

export const kindOf = (value: unknown): Kind | undefined => {
  if (isPlainObject(value)) return 'object'
  if (isTable(value)) return 'table'
  if (Array.isArray(value)) return 'array'
  return value instanceof Map && value.constructor === Map ? 'map' : undefined
}

const keyedItems = (array: unknown[], keyOf: KeyOf): Map<unknown, unknown> | undefined => {
  try {
    const items = new Map(array.map((item) => [keyOf(item as never), item]))
    return items.size === array.length && !items.has(undefined) && !items.has(null)
      ? items
      : undefined
  } catch {
    // One `keyOf` meets every array of the state, and holes too.
    return undefined
  }
}

/** An object's, a Map's or an array's items by key, in order. An array may have no unique keys. */
export const itemsOf = (value: unknown, keyOf: KeyOf): Map<unknown, unknown> | undefined => {
  if (Array.isArray(value)) return keyedItems(value, keyOf)
  if (!isPlainObject(value)) return value as Map<unknown, unknown>
  return new Map(Reflect.ownKeys(value).map((key) => [key, value[key]]))
}

/** An object, a Map or an array, as `like` is, of these items. */
export const rebuild = (like: unknown, entries: [unknown, unknown][]): unknown => {
  if (Array.isArray(like)) return entries.map(([, item]) => item)
  if (like instanceof Map) return new Map(entries)
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(like))
}
