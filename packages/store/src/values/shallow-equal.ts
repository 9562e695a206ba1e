import { isDate, isMap, isSet } from './built-ins.ts'
import { fieldsOf, hasField } from './fields.ts'
import { isPlainObject } from './kinds.ts'
import { haveSameIds, isTable } from './table.ts'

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
    const keys = fieldsOf(a)
    return (
      keys.length === fieldsOf(b).length &&
      keys.every((key) => hasField(b, key) && Object.is(a[key], b[key]))
    )
  }
  if (isTable(a) && isTable(b)) {
    return haveSameIds(a, b) && !a.diff(b).length
  }
  if (isMap(a) && isMap(b)) {
    return (
      a.size === b.size && [...a].every(([key, item]) => b.has(key) && Object.is(item, b.get(key)))
    )
  }
  if (isSet(a) && isSet(b)) {
    return a.size === b.size && [...a].every((item) => b.has(item))
  }
  return isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime())
}
