import type { Rows } from '../patch/places.ts'
import { deepEqual } from '../values/deep-equal.ts'
import type { Key } from '../values/table.ts'
import { kindOf } from '../values/walk.ts'
import { itemsOf, rebuild, visitThree, type KeyOf, type Three, type Visit } from './collections.ts'
import { restoreOrder, restorePlaces } from './order.ts'

type Items = ReadonlyMap<unknown, unknown>

/** What taking a step back does to one collection. */
interface Edits {
  /** The keys that the step added. */
  going: Set<unknown>
  /** The rows that the step changed or removed, as they are to be. */
  rows: Map<unknown, unknown>
}

const editsOf = (
  [current, before, after]: Three<Items>,
  keys: Iterable<unknown>,
  holdsFields: boolean,
  descend: (values: Three) => unknown,
): Edits => {
  const going = new Set<unknown>()
  const rows = new Map<unknown, unknown>()
  // JSON leaves out a field that holds `undefined`, so a server's echo lacks it.
  const lacks = (items: Items, key: unknown): boolean =>
    holdsFields ? items.get(key) === undefined : !items.has(key)
  for (const key of keys) {
    const [now, old, made] = [current.get(key), before.get(key), after.get(key)]
    if (lacks(current, key)) {
      if (lacks(after, key) && !lacks(before, key)) rows.set(key, old)
    } else if (!before.has(key)) {
      // An object's key holds a row if it holds an object. Otherwise it is a field, like any other.
      if (!holdsFields || kindOf(made) === 'object' || deepEqual(now, made)) going.add(key)
    } else if (after.has(key)) {
      const row = descend([now, old, made])
      if (!Object.is(row, now)) rows.set(key, row)
    }
  }
  return { going, rows }
}

const merge: Visit<unknown> = ([current, before, after], collections, descend) => {
  if (!collections) return deepEqual(current, after) && !deepEqual(before, after) ? before : current
  const { kind, all } = collections
  if (kind === 'table') {
    const tables = all as Three<Rows>
    const { going, rows } = editsOf(tables, tables[2].diff(tables[1]), false, descend)
    const edited = tables[0].withoutAll(going as Set<Key>).withAll(rows as Map<Key, unknown>)
    return restorePlaces(edited, tables)
  }
  const items = all.map((one) => itemsOf(kind, one)) as Three<Items>
  const [now, old, made] = items.map((one) => [...one.keys()]) as Three<unknown[]>
  const { going, rows } = editsOf(items, new Set([...old, ...made]), kind === 'object', descend)
  const kept = now.filter((key) => !going.has(key))
  const returning = [...rows.keys()].filter((key) => !items[0].has(key))
  const order = restoreOrder([kept, old, made], returning)
  if (!going.size && !rows.size && !order) return current
  return rebuild(
    current,
    (order ?? kept).map((key) => [key, (rows.has(key) ? rows : items[0]).get(key)]),
  )
}

const known = ([current, before, after]: Three, isInCycle: boolean): [unknown] | undefined => {
  if (Object.is(before, after) || isInCycle) return [current]
  return Object.is(current, after) ? [before] : undefined
}

/**
 * Takes back, in `state`, what a step changed from `from` to `to`, and nothing else. Where someone
 * else has changed the same value since, theirs stays.
 */
export const takeBack = <S>(state: S, from: S, to: S, keyOf: KeyOf): S =>
  visitThree([state, from, to], keyOf, known, merge) as S
