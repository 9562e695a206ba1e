import { movedKeys } from '../patch/moves.ts'
import type { Rows } from '../patch/places.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { changedKeys, itemOf } from '../values/walk.ts'
import { visitThree, type Collections, type KeyOf, type Three, type Visit } from './collections.ts'
import { movedRows } from './order.ts'

type Items = Map<unknown, unknown>

/** Whether a row that the step moved has gone, or has been moved on. */
const isMoveOverruled = ({ kind, all }: Collections): boolean => {
  if (kind === 'object') return false
  const moved = (from: unknown, to: unknown): unknown[] =>
    kind === 'table'
      ? movedRows(from as Rows, to as Rows)
      : [...movedKeys([...(from as Items).keys()], [...(to as Items).keys()])]
  const [current, before, after] = all
  const ours = moved(before, after)
  const theirs = new Set(ours.length ? moved(after, current) : [])
  return ours.some((key) => theirs.has(key) || !(current as Items).has(key))
}

const search: Visit<boolean> = ([current, before, after], collections, descend) => {
  if (!collections) return !deepEqual(before, after) && !deepEqual(current, after)
  const { kind, all } = collections
  for (const key of changedKeys(kind, all[1], all[2])) {
    if (descend(all.map((one) => itemOf(kind, one, key)) as Three)) return true
  }
  return isMoveOverruled(collections)
}

const known = ([current, before, after]: Three, isInCycle: boolean): [boolean] | undefined =>
  Object.is(before, after) || Object.is(current, after) || isInCycle ? [false] : undefined

/** Whether, in `state`, someone else has changed a value that a step changed from `from` to `to`. */
export const hasConflict = <S>(state: S, from: S, to: S, keyOf: KeyOf): boolean =>
  visitThree([state, from, to], keyOf, known, search)
