// Where rows go when a step is taken back. Each that the step removed or moved goes behind the nearest
// row that it followed before the step. A row that someone else has moved since stays, and guides no other.

import { movedKeys, rowChanges } from '../patch/moves.ts'
import { moveBehind, neighbourOf, placesIn, type Rows } from '../patch/places.ts'
import type { Key } from '../values/table.ts'
import type { Three } from './collections.ts'

type Keys = readonly unknown[]

/** `kept` is the present order without the keys that go. Gives nothing if that order stands. */
export const restoreOrder = (
  [kept, before, after]: Three<Keys>,
  returning: Keys,
): Keys | undefined => {
  const present = new Set(kept)
  const movedByOthers = movedKeys(after, kept)
  const isSteady = (key: unknown): boolean => present.has(key) && !movedByOthers.has(key)
  const placed = new Set([...returning, ...[...movedKeys(before, after)].filter(isSteady)])
  if (!placed.size) return undefined

  const front: unknown[] = []
  const followers = new Map<unknown, unknown[]>()
  let line = front
  for (const key of before) {
    if (placed.has(key)) line.push(key)
    else if (isSteady(key)) followers.set(key, (line = []))
  }
  const rest = kept.flatMap((key) => (placed.has(key) ? [] : [key, ...(followers.get(key) ?? [])]))
  return [...front, ...rest]
}

/** The rows of both tables that have been moved. */
export const movedRows = (before: Rows, after: Rows): Key[] =>
  rowChanges(before, after).placed.filter((key) => before.has(key))

/** The same for a table, at the cost of what changed. `rows` has the right rows already. */
export const restorePlaces = (rows: Rows, [current, before, after]: Three<Rows>): Rows => {
  const { removed, placed: arrived } = rowChanges(before, after)
  const returning = removed.filter((key) => !current.has(key))
  const moved = arrived.filter((key) => before.has(key))
  if (!returning.length && !moved.length) return rows

  const movedByOthers = new Set(movedRows(after, current))
  const isSteady = (key: Key): boolean => rows.has(key) && !movedByOthers.has(key)
  const places = placesIn(before)
  return [...returning, ...moved.filter(isSteady)]
    .sort((a, b) => places.indexOf(a) - places.indexOf(b))
    .reduce((all, key) => {
      let behind = neighbourOf(places, key, -1)
      while (behind !== null && !isSteady(behind)) behind = neighbourOf(places, behind, -1)
      return moveBehind(all, key, behind)
    }, rows)
}
