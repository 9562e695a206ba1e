import { deepEqual } from '../values/deep-equal.ts'
import { deeper } from '../values/depth.ts'
import type { Key } from '../values/table.ts'
import { changedKeys, commonKind, itemOf, withItems } from '../values/walk.ts'
import type { Rows } from './places.ts'

/** Makes a table with the keys and the order of `next`. `rowOf` gives the row for one of those keys. */
export type ShareRows = (old: Rows, next: Rows, rowOf: (key: Key) => unknown) => Rows

/** The walk of `reconcile`, apart from the code that finds a table's moves, which not every caller needs. */
export const share = (old: unknown, next: unknown, shareRows: ShareRows, depth = 0): unknown => {
  if (Object.is(old, next)) return old
  const kind = commonKind(old, next)
  if (!kind) return deepEqual(old, next) ? old : next
  const below = deeper(depth)
  if (kind === 'table') {
    const [earlier, later] = [old, next] as [Rows, Rows]
    return shareRows(earlier, later, (key) =>
      share(earlier.get(key), later.get(key), shareRows, below),
    )
  }

  // An item that has only changed its index must not be taken apart.
  const shifted = kind === 'array' ? new Set(old as unknown[]) : undefined
  const items: [unknown, unknown][] = []
  let isEqual = true
  for (const key of changedKeys(kind, old, next)) {
    const [was, item] = [itemOf(kind, old, key), itemOf(kind, next, key)]
    const kept =
      shifted?.has(item) && !deepEqual(was, item) ? item : share(was, item, shareRows, below)
    items.push([key, kept])
    isEqual &&= Object.is(kept, was)
  }
  if (kind === 'object' && isEqual) return old
  const result = withItems(kind, next, items)
  // That leaves an array's length to compare, and a Map's keys and their order.
  return kind !== 'object' && deepEqual(old, result) ? old : result
}
