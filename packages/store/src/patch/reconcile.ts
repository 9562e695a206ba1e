import { deepEqual } from '../values/deep-equal.ts'
import { deeper } from '../values/depth.ts'
import type { Key } from '../values/table.ts'
import { changedKeys, commonKind, itemOf, withItems } from '../values/walk.ts'
import { rowChanges } from './moves.ts'
import { moveBehind, neighbourOf, placesIn, type Rows } from './places.ts'

/** A version of `old` with the rows and the order of `next`. */
const reconcileRows = (old: Rows, next: Rows, depth: number): Rows => {
  const { removed, placed, edited } = rowChanges(old, next)
  const added = placed.filter((key) => !old.has(key))
  const rows: [Key, unknown][] = []
  for (const key of [...edited, ...added])
    rows.push([key, reconcileAt(old.get(key), next.get(key), depth)])
  const filled = old.withoutAll(removed).withAll(rows)
  if (!placed.length) return filled
  // With most rows out of place, little would be left to share.
  if (placed.length > next.size / 2 + 1) {
    return filled.replaceAll(next.ids.map((key) => [key, filled.get(key)]))
  }
  const places = placesIn(next)
  return placed.reduce((all, key) => moveBehind(all, key, neighbourOf(places, key, -1)), filled)
}

const reconcileAt = (old: unknown, next: unknown, depth: number): unknown => {
  if (Object.is(old, next)) return old
  const kind = commonKind(old, next)
  if (!kind) return deepEqual(old, next) ? old : next
  const below = deeper(depth)
  if (kind === 'table') return reconcileRows(old as Rows, next as Rows, below)

  // An item that has only changed its index must not be taken apart.
  const shifted = kind === 'array' ? new Set(old as unknown[]) : undefined
  const items: [unknown, unknown][] = []
  let isEqual = true
  for (const key of changedKeys(kind, old, next)) {
    const [was, item] = [itemOf(kind, old, key), itemOf(kind, next, key)]
    const kept = shifted?.has(item) && !deepEqual(was, item) ? item : reconcileAt(was, item, below)
    items.push([key, kept])
    isEqual &&= Object.is(kept, was)
  }
  if (kind === 'object' && isEqual) return old
  const result = withItems(kind, next, items)
  // That leaves an array's length to compare, and a Map's keys and their order.
  return kind !== 'object' && deepEqual(old, result) ? old : result
}

/**
 * Gives `next`, but each part of it that is deeply equal to the old one is the old one. So after a
 * refetch only what really differs wakes its views. A table comes out as a version of the old table.
 *
 * @example
 * store.apply((old) => reconcile(old, fetched))()
 */
export const reconcile = <S>(old: S, next: S): S => reconcileAt(old, next, 0) as S
