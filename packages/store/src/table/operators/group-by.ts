import type { Readable } from '../../core/types.ts'
import type { Key, Table } from '../../values/table.ts'
import { assertCallback, assertKey } from '../checks.ts'
import type { Contents } from '../contents.ts'
import { changesSince, type Input, type KeyIn, type RowIn, type TableSource } from '../input.ts'
import { nextGroups } from './groups.ts'
import { operator } from './operator.ts'
import { applyChanges, convertChanges, realChanges, type Result } from './result.ts'

interface State {
  rows: Input
  /** For each row, its group or groups. */
  links: Contents
  result: Result
}

const checked = (groups: unknown): unknown => {
  if (groups == null) return undefined
  // A copy, since it has to tell later on which groups the row is in.
  const copy: unknown[] | undefined = Array.isArray(groups) ? groups.slice() : undefined
  for (const group of copy ?? [groups]) assertKey(group, 'A group')
  return copy ?? groups
}

/**
 * A live table of groups in the order of their keys, each a table of rows in the source's order. A pure
 * function gives a row's group: an array for several, and `null` or `undefined` for none.
 *
 * @example
 * const bySite = groupBy(inspections, (one) => one.siteId)
 * const ofSite = at(bySite, 's1')
 */
export function groupBy<K extends Key, V, G extends Key>(
  source: Readable<Table<K, V>>,
  groupOf: (row: V, key: K) => G | readonly G[] | null | undefined,
): Readable<Table<G, Table<K, V>>>
/** The same, for a state that is not always a table. One such as `'Loading'` has no rows. */
export function groupBy<S, G extends Key>(
  source: TableSource<S>,
  groupOf: (row: RowIn<S>, key: KeyIn<S>) => G | readonly G[] | null | undefined,
): Readable<Table<G, Table<KeyIn<S>, RowIn<S>>>>
export function groupBy(
  source: Readable<unknown>,
  groupOf: (row: unknown, key: Key) => unknown,
): Readable<unknown> {
  const store = operator<State>({ source }, ([rows], last) => {
    const changes = changesSince(last?.rows, rows)
    const links = convertChanges(last?.links, changes, ({ row, key }) => checked(groupOf(row, key)))
    return {
      rows,
      links: applyChanges(last?.links, realChanges(links)),
      result: nextGroups(last?.result, changes, links),
    }
  })
  assertCallback(groupOf, 'groupOf')
  return store
}
