import { TABLE } from '../protocol.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { deeper } from '../values/depth.ts'
import type { Comparable } from '../values/table.ts'
import { changedKeys, kindOf, itemOf } from '../values/walk.ts'

/** Two changes from equal states, each as its states before and after. */
type Two<A = unknown> = [old: A, one: A, equalOld: A, other: A]

/** Rows that have kept their rank in both changes have kept their order. The others must agree. */
const haveSameOrder = ([old, one, equalOld, other]: Two<Comparable>): boolean =>
  [...one[TABLE](old), ...other[TABLE](equalOld)].every(([before, after]) => {
    const { key } = (before ?? after)!
    return before?.rank_ === after?.rank_ || one.indexOf(key) === other.indexOf(key)
  })

/**
 * Whether two changes lead to equal states. It costs what they changed, where `deepEqual` would cost
 * all that the states do not share. It throws on a cycle, and may on the tables of an older copy.
 */
export const isSameChange = (states: Two, depth = 0): boolean => {
  const [old, one, equalOld, other] = states
  const kind = kindOf(old)
  const goesIn =
    (kind === 'object' || kind === 'table') && states.every((state) => kindOf(state) === kind)
  if (!goesIn || Object.is(one, other)) return deepEqual(one, other)
  if (kind === 'table' && !haveSameOrder(states as Two<Comparable>)) return false
  for (const key of new Set([
    ...changedKeys(kind, old, one),
    ...changedKeys(kind, equalOld, other),
  ])) {
    const items = states.map((state) => itemOf(kind, state, key)) as Two
    if (!isSameChange(items, deeper(depth))) return false
  }
  return true
}
