import { isDate, isMap, isSet } from './built-ins.ts'
import { haveSameIds, type Key, type Table } from './table.ts'
import { changedKeys, commonKind, itemOf } from './walk.ts'

type Pair = [unknown, unknown]

/** Instances of one class, or of one built-in class in two realms. */
const areAlike = (a: object, b: object): boolean => a.constructor?.name === b.constructor?.name

/** The pairs on which the equality of two values depends, or nothing if they plainly differ. */
const partsOf = (a: unknown, b: unknown): Pair[] | undefined => {
  const kind = commonKind(a, b)
  if (kind && kind !== 'map') {
    if (kind === 'array' && (a as unknown[]).length !== (b as unknown[]).length) return undefined
    if (kind === 'table' && !haveSameIds(a as Table<Key, unknown>, b as Table<Key, unknown>)) {
      return undefined
    }
    return changedKeys(kind, a, b).map((key) => [itemOf(kind, a, key), itemOf(kind, b, key)])
  }
  if (typeof a !== 'object' || !a || !b || !areAlike(a, b)) return undefined
  if ((isMap(a) && isMap(b)) || (isSet(a) && isSet(b))) return [[[...a], [...b]]]
  return isDate(a) && isDate(b) ? [[+a, +b]] : undefined
}

/** Most comparisons open fewer pairs than this, and so keep no list of them. */
const FEW = 100

/**
 * Whether two values say the same, at any depth. It looks into plain objects, arrays, tables, Maps,
 * Sets and Dates, and compares anything else by identity. Order counts in all but plain objects, where
 * a field that holds `undefined` is as good as absent. Cycles are fine.
 */
export const deepEqual = (one: unknown, other: unknown): boolean => {
  const todo: Pair[] = [[one, other]]
  /** The pairs that have been opened, so that a cycle ends. */
  let seen: Map<unknown, Set<unknown>> | undefined
  for (let opened = 0; todo.length; opened++) {
    const [a, b] = todo.pop()!
    if (Object.is(a, b) || seen?.get(a)?.has(b)) continue
    const parts = partsOf(a, b)
    if (!parts) return false
    if (opened > FEW) (seen ??= new Map()).set(a, (seen.get(a) ?? new Set()).add(b))
    for (const part of parts) todo.push(part)
  }
  return true
}
