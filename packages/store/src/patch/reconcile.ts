import { rowChanges } from './moves.ts'
import { moveBehind, neighbourOf, placesIn } from './places.ts'
import { share, type ShareRows } from './share.ts'

/** A version of `old` with the rows and the order of `next`. */
const asVersion: ShareRows = (old, next, rowOf) => {
  const { removed, placed, edited } = rowChanges(old, next)
  const added = placed.filter((key) => !old.has(key))
  const rows = [...edited, ...added].map((key) => [key, rowOf(key)] as const)
  const filled = old.withoutAll(removed).withAll(rows)
  if (!placed.length) return filled
  // With most rows out of place, little would be left to share.
  if (placed.length > next.size / 2 + 1) {
    return filled.replaceAll(next.ids.map((key) => [key, filled.get(key)]))
  }
  const places = placesIn(next)
  return placed.reduce((all, key) => moveBehind(all, key, neighbourOf(places, key, -1)), filled)
}

/**
 * Gives `next`, but each part of it that is deeply equal to the old one is the old one. So after a
 * refetch only what really differs wakes its views. A table comes out as a version of the old table.
 *
 * @example
 * store.apply((old) => reconcile(old, fetched))()
 */
export const reconcile = <S>(old: S, next: S): S => share(old, next, asVersion) as S
