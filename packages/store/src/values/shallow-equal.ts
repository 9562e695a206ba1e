import { isPlainObject } from './kinds.ts'
import { isTable } from './table.ts'

const isEnumerable = (object: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(object, key)

const keysOf = (object: object): PropertyKey[] =>
  Reflect.ownKeys(object).filter((key) => isEnumerable(object, key))

/**
 * Looks one level into plain objects, arrays, tables, Maps and Sets, compares Dates by time, and
 * anything else by identity. Different kinds are never equal. Order counts in arrays and tables only.
 */
export const shallowEqual = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  if (Array.isArray(a) && Array.isArray(b)) {
    // Unlike `every`, `findIndex` visits holes.
    return a.length === b.length && a.findIndex((item, index) => !Object.is(item, b[index])) < 0
  }
  if (isPlainObject(a) && isPlainObject(b)) {
    const keys = keysOf(a)
    return (
      keys.length === keysOf(b).length &&
      keys.every((key) => isEnumerable(b, key) && Object.is(a[key], b[key]))
    )
  }
  if (isTable(a) && isTable(b)) {
    return a.size === b.size && !a.diff(b).length && shallowEqual(a.ids, b.ids)
  }
  if (a instanceof Map && b instanceof Map) {
    return (
      a.size === b.size && [...a].every(([key, item]) => b.has(key) && Object.is(item, b.get(key)))
    )
  }
  if (a instanceof Set && b instanceof Set) {
    return a.size === b.size && [...a].every((item) => b.has(item))
  }
  return a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime())
}
