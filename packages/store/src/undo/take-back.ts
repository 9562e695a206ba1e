import { TABLE, type Entry, type EntryChange } from '../protocol.ts'
import { type Comparable, type Key, type Table } from '../values/table.ts'
import { itemsOf, kindOf, rebuild, type KeyOf } from './collections.ts'
import { deepEqual } from './deep-equal.ts'
import { restoreOrder } from './order.ts'

type Items = ReadonlyMap<unknown, unknown>
type TakeBack = (current: unknown, before: unknown, after: unknown) => unknown

/** What taking a step back does to one collection. */
interface Edits {
  /** The keys that the step added. */
  going: Set<unknown>
  /** The rows that the step changed or removed, as they are to be. */
  rows: Map<unknown, unknown>
}

const editsOf = (
  [current, before, after]: [Items, Items, Items],
  keys: unknown[],
  holdsFields: boolean,
  takeBack: TakeBack,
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
      const row = takeBack(now, old, made)
      if (!Object.is(row, now)) rows.set(key, row)
    }
  }
  return { going, rows }
}

const orderOf = (
  [current, before, after]: Items[],
  { going, rows }: Edits,
): ReturnType<typeof restoreOrder> =>
  restoreOrder(
    [...before!.keys()],
    [...after!.keys()],
    [...current!.keys()].filter((key) => !going.has(key)),
    [...rows.keys()].filter((key) => !current!.has(key)),
  )

/**
 * Starts from the table before the step, whose order is then the right one, and does others' changes
 * again. Gives nothing if they have moved a row, or added one anywhere but at the end.
 */
const fromBefore = (
  [current, before, after]: [Comparable, Comparable, Comparable],
  takeBack: TakeBack,
): Table<Key, unknown> | undefined => {
  const changes = current[TABLE](after)
  const going: Key[] = []
  const rows: Entry[] = []
  for (const [made, now] of changes) {
    if (!now) going.push(made!.key)
    else if (!made) rows.push(now)
    else if (made.rank_ !== now.rank_) return undefined
    else if (before.has(now.key)) {
      rows.push({ ...now, row: takeBack(now.row, before.get(now.key), made.row) })
    }
  }
  rows.sort((a, b) => a.rank_ - b.rank_)
  const result = before.withoutAll(going).withAll(rows.map(({ key, row }) => [key, row]))
  const isInPlace = ([was, is]: EntryChange): boolean =>
    !was || after.has(was.key) || was.rank_ === is!.rank_
  return (result as Comparable)[TABLE](current).every(isInPlace) ? result : undefined
}

/** Beyond this many moves, building the table anew is quicker. */
const FEW = 20

const inTable = (tables: [Comparable, Comparable, Comparable], takeBack: TakeBack): unknown => {
  const [current, before, after] = tables
  // A step that only edited and added rows needs no look at the order, which takes linear time.
  const keptOrder = after[TABLE](before).every(([old, made]) => !old || old.rank_ === made?.rank_)
  const quick = !keptOrder && fromBefore(tables, takeBack)
  if (quick) return quick

  const edits = editsOf(tables, after.diff(before), false, takeBack)
  let result = current.withoutAll(edits.going as Set<Key>).withAll(edits.rows as Map<Key, unknown>)
  if (keptOrder) return result

  const [order, placed] = orderOf(tables, edits) as [Key[], Set<Key>]
  const edited: Table<Key, unknown> = result
  if (placed.size > FEW) return edited.replaceAll(order.map((key) => [key, edited.get(key)]))
  // With all of them at the end, each move leaves the earlier ones in their places.
  for (const key of placed) result = result.move(key, Infinity)
  order.forEach((key, index) => placed.has(key) && (result = result.move(key, index)))
  return result
}

/**
 * Takes back, in `state`, what a step changed from `from` to `to`, and nothing else. Where someone
 * else has changed the same value since, theirs stays.
 */
export const takeBack = <S>(state: S, from: S, to: S, keyOf: KeyOf): S => {
  /** The values that are being gone through, so that a cycle ends. */
  const open = new Set<unknown>()

  const inCollection: TakeBack = (current, before, after) => {
    const all = [current, before, after]
    const kind = kindOf(current)
    const isAlike = kind && all.every((value) => kindOf(value) === kind)
    if (isAlike && kind === 'table') return inTable(all as never, inValue)
    const items =
      isAlike && (all.map((value) => itemsOf(value, keyOf)) as unknown as [Items, Items, Items])
    if (!items || !items.every(Boolean)) {
      return deepEqual(current, after) && !deepEqual(before, after) ? before : current
    }
    const keys = [...new Set([...items[1].keys(), ...items[2].keys()])]
    const edits = editsOf(items, keys, kind === 'object', inValue)
    const [order, placed] = orderOf(items, edits)
    if (!edits.going.size && !edits.rows.size && !placed.size) return current
    return rebuild(
      current,
      order.map((key) => [key, (edits.rows.has(key) ? edits.rows : items[0]).get(key)]),
    )
  }

  const inValue: TakeBack = (current, before, after) => {
    if (Object.is(before, after) || open.has(after)) return current
    if (Object.is(current, after)) return before
    open.add(after)
    const result = inCollection(current, before, after)
    open.delete(after)
    return result
  }

  return inValue(state, from, to) as S
}
