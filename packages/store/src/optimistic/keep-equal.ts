// Equal rows must keep their identity, or their views would render for nothing.

import { WITH_IDS_OF } from '../protocol.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { deeper } from '../values/depth.ts'
import { haveSameIds, type Key, type Table } from '../values/table.ts'
import { changedKeys, commonKind, itemOf, kindOf, withItems } from '../values/walk.ts'

type Rows = Table<Key, unknown> & { [WITH_IDS_OF]?: (other: Table<Key, unknown>) => Rows }

/**
 * A replay makes each guessed row anew. This puts the one on screen back wherever the two are equal.
 * What comes straight from the confirmed state keeps that identity. Unlike `reconcile`, it gives a
 * version of the replayed table: one that drifted from the confirmed table would cost ever more to compare.
 */
export const keepEqual = (
  next: unknown,
  shown: unknown,
  confirmed: unknown,
  depth = 0,
): unknown => {
  if (Object.is(next, shown) || Object.is(next, confirmed)) return next
  const kind = commonKind(next, shown)
  if (!kind) return deepEqual(next, shown) ? shown : next
  const below = deeper(depth)
  const isAlike = kindOf(confirmed) === kind
  // In an array, a guess may have moved a confirmed item to another index.
  const moved = new Set(isAlike && kind === 'array' ? (confirmed as unknown[]) : [])

  const items: [unknown, unknown][] = []
  let isSame = true
  for (const key of changedKeys(kind, shown, next)) {
    const [item, old] = [itemOf(kind, next, key), itemOf(kind, shown, key)]
    const known = isAlike ? itemOf(kind, confirmed, key) : undefined
    const kept = moved.has(item) ? item : keepEqual(item, old, known, below)
    items.push([key, kept])
    isSame &&= Object.is(kept, old)
  }
  if (kind === 'table' && haveSameIds(next as Rows, shown as Rows)) {
    if (isSame) return shown
    const rows = withItems(kind, next as Rows, items)
    // A table of an older copy of the package can only keep its `ids` by drifting.
    return rows[WITH_IDS_OF]?.(shown as Rows) ?? withItems(kind, shown, items)
  }
  const result = withItems(kind, next, items)
  return isSame && (kind === 'object' || deepEqual(result, shown)) ? shown : result
}

/**
 * The confirmed state has gone from `old` to `confirmed`, as was guessed. This puts its new rows in
 * the place of the equal ones on screen, so that a row which no guess touches is the confirmed row.
 */
export const adopt = (shown: unknown, old: unknown, confirmed: unknown, depth = 0): unknown => {
  if (Object.is(old, confirmed) || Object.is(shown, confirmed)) return shown
  const kind = commonKind(shown, confirmed)
  if (!kind || kindOf(old) !== kind) return deepEqual(shown, confirmed) ? confirmed : shown
  const below = deeper(depth)

  const items: [unknown, unknown][] = []
  if (kind === 'array') {
    // Later guesses may have moved the items.
    const known = new Set(old as unknown[])
    const guessed = [...(shown as unknown[]).entries()].filter(([, item]) => !known.has(item))
    for (const item of confirmed as unknown[]) {
      const at = known.has(item) ? -1 : guessed.findIndex(([, one]) => deepEqual(one, item))
      if (at >= 0) items.push([guessed.splice(at, 1)[0]![0], item])
    }
  } else {
    for (const key of changedKeys(kind, old, confirmed)) {
      const [item, was, now] = [shown, old, confirmed].map((one) => itemOf(kind, one, key))
      items.push([key, adopt(item, was, now, below)])
    }
  }
  const result = withItems(kind, shown, items)
  // Comparing tables would cost as much as all that still waits.
  if (kind === 'table' || changedKeys(kind, result, confirmed).length) return result
  return deepEqual(result, confirmed) ? confirmed : result
}
