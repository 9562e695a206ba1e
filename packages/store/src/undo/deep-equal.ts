import { isPlainObject } from '../values/kinds.ts'
import { haveSameIds, isTable } from '../values/table.ts'

/** The pairs on which the equality of two objects depends, or nothing if they plainly differ. */
const partsOf = (a: object, b: object): unknown[][] | undefined => {
  if (isPlainObject(a) && isPlainObject(b)) {
    // JSON leaves out a property that holds `undefined`, so a server's echo lacks it.
    return [...Reflect.ownKeys(a), ...Reflect.ownKeys(b)].map((key) => [a[key], b[key]])
  }
  if (isTable(a) && isTable(b)) {
    return haveSameIds(a, b) ? a.diff(b).map((key) => [a.get(key), b.get(key)]) : undefined
  }
  if (a.constructor !== b.constructor) return undefined
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length ? Array.from(a, (item, at) => [item, b[at]]) : undefined
  }
  if (a instanceof Map || a instanceof Set) return [[[...a], [...(b as typeof a)]]]
  return a instanceof Date ? [[+a, +b]] : undefined
}

/** Whether two states say the same. It looks into nothing that they share, and uses no stack. */
export const deepEqual = (one: unknown, other: unknown): boolean => {
  const todo = [[one, other]]
  /** The pairs that have been opened, so that a cycle ends. */
  const seen = new Map<unknown, Set<unknown>>()
  while (todo.length) {
    const [a, b] = todo.pop()!
    if (Object.is(a, b) || seen.get(a)?.has(b)) continue
    const parts = !!a && !!b && typeof a === 'object' && partsOf(a, b)
    if (!parts) return false
    seen.set(a, (seen.get(a) ?? new Set()).add(b))
    for (const part of parts) todo.push(part)
  }
  return true
}
