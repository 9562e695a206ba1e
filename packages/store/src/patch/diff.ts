import { deepEqual } from '../values/deep-equal.ts'
import { deeper } from '../values/depth.ts'
import type { Key } from '../values/table.ts'
import { changedKeys, commonKind, itemOf } from '../values/walk.ts'
import { rowChanges, type RowChanges } from './moves.ts'
import { neighbourOf, placesIn, type Rows } from './places.ts'
import type { Patch } from './types.ts'

type Place = Key | null

/** A table's order as a linked list, which only holds the links that have been changed. */
const linkedOrder = (rows: Rows) => {
  const places = placesIn(rows)
  const [previous, next] = [new Map<Place, Place>(), new Map<Place, Place>()]
  const nextOf = (key: Place): Place => {
    if (next.has(key)) return next.get(key)!
    return key === null ? (places.keyAt(0) ?? null) : neighbourOf(places, key, 1)
  }
  const link = (first: Place, second: Place): void => {
    next.set(first, second)
    previous.set(second, first)
  }
  return {
    /** Gives the key that it was behind. */
    take: (key: Key): Place => {
      const behind = previous.has(key) ? previous.get(key)! : neighbourOf(places, key, -1)
      link(behind, nextOf(key))
      return behind
    },
    put: (key: Key, behind: Place): void => {
      link(key, nextOf(behind))
      link(behind, key)
    },
  }
}

/** Each place is as the patches before it leave the table, so that the inverse leads back. */
const patchesOfOrder = (
  before: Rows,
  after: Rows,
  { removed, placed }: RowChanges,
  path: Key[],
): Patch[] => {
  if (!removed.length && !placed.length) return []
  const [order, places] = [linkedOrder(before), placesIn(after)]
  const hasMoves = placed.some((key) => before.has(key))
  const removal = (key: Key): Patch => ({
    op: 'remove',
    path: [...path, key],
    before: before.get(key),
    behind: order.take(key),
  })
  const placing = (key: Key): Patch => {
    const behind = neighbourOf(places, key, -1)
    const patch: Patch = before.has(key)
      ? { op: 'move', path: [...path, key], behind, wasBehind: order.take(key) }
      : { op: 'add', path: [...path, key], after: after.get(key), behind }
    if (hasMoves) order.put(key, behind)
    return patch
  }
  return [...removed.reverse().map(removal), ...placed.map(placing)]
}

const collect = (before: unknown, after: unknown, path: Key[], patches: Patch[]): void => {
  if (Object.is(before, after)) return
  const kind = commonKind(before, after)
  let keys: unknown[] | undefined
  if (kind === 'object') keys = changedKeys(kind, before, after)
  else if (kind === 'table') {
    const changes = rowChanges(before as Rows, after as Rows)
    for (const patch of patchesOfOrder(before as Rows, after as Rows, changes, path)) {
      patches.push(patch)
    }
    keys = changes.edited
  }
  // No path can name a symbol.
  if (!keys || keys.some((key) => typeof key === 'symbol')) {
    if (!deepEqual(before, after)) patches.push({ op: 'replace', path, before, after })
    return
  }
  deeper(path.length)
  for (const key of keys as Key[]) {
    const [old, item] = [itemOf(kind!, before, key), itemOf(kind!, after, key)]
    if (old === undefined) patches.push({ op: 'add', path: [...path, key], after: item })
    else if (item === undefined) patches.push({ op: 'remove', path: [...path, key], before: old })
    else collect(old, item, [...path, key], patches)
  }
}

/**
 * What changed between two states, key by key through plain objects and tables. Anything else is one
 * value, and a deeply equal copy is no change. It skips whatever the two states share.
 *
 * @example
 * diff({ title: 'Tea' }, { title: 'Jam' })
 * // [{ op: 'replace', path: ['title'], before: 'Tea', after: 'Jam' }]
 */
export const diff = <S>(before: S, after: S): Patch[] => {
  const patches: Patch[] = []
  collect(before, after, [], patches)
  return patches
}
