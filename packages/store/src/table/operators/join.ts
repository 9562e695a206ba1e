import type { Entry, EntryChange } from '../../protocol.ts'
import type { Readable } from '../../core/types.ts'
import type { Key, Table } from '../../values/table.ts'
import { assertCallback, assertKey } from '../checks.ts'
import { find, type Contents } from '../contents.ts'
import {
  changesSince,
  keepsRow,
  type Input,
  type KeyIn,
  type RowIn,
  type TableSource,
} from '../input.ts'
import { entryOf, entryOfRank, slice } from '../tree.ts'
import { nextGroups, type Group } from './groups.ts'
import { operator } from './operator.ts'
import { applyChanges, convertChanges, nextResult, realChanges, type Result } from './result.ts'

interface State {
  rows: Input
  others: Input
  /** For each row, the key that it refers to. */
  links: Contents
  /** The links, grouped by that key. They hold no rows, so most edits leave them alone. */
  referrers: Result
  result: Result
}

/** The links of the rows that refer to a row which has changed, by their keys. */
const staleLinks = ({ contents }: Result, changes: EntryChange[]): Map<Key, Entry> => {
  const stale = new Map<Key, Entry>()
  for (const change of changes) {
    const group = !keepsRow(change) && find(contents, (change[0] ?? change[1])!.key)
    if (group) for (const link of slice((group as Group).contents.tree)) stale.set(link.key, link)
  }
  return stale
}

/**
 * A live table of each row combined with the row of `other` that it refers to, or with `undefined`
 * if there is none. Both functions must be pure, and `undefined` from `combine` leaves the row out.
 *
 * @example
 * const named = join(inspections, sites, (one) => one.siteId, (one, site) => ({ ...one, site }))
 */
export function join<K extends Key, V, J extends Key, R, W>(
  source: Readable<Table<K, V>>,
  other: Readable<Table<J, R>>,
  keyOf: (row: V) => J | null | undefined,
  combine: (row: V, related: R | undefined) => W | undefined,
): Readable<Table<K, W>>
/** The same, for states that are not always tables. One such as `'Loading'` has no rows. */
export function join<S, O, W>(
  source: TableSource<S>,
  other: TableSource<O>,
  keyOf: (row: RowIn<S>) => KeyIn<O> | null | undefined,
  combine: (row: RowIn<S>, related: RowIn<O> | undefined) => W | undefined,
): Readable<Table<KeyIn<S>, W>>
export function join(
  source: Readable<unknown>,
  other: Readable<unknown>,
  keyOf: (row: unknown) => unknown,
  combine: (row: unknown, related: unknown) => unknown,
): Readable<unknown> {
  const linkOf = ({ row }: Entry): unknown => {
    const key = keyOf(row) ?? undefined
    if (key !== undefined) assertKey(key, 'A related key')
    return key
  }

  const store = operator<State>({ source, other }, ([rows, others], last) => {
    const changes = changesSince(last?.rows, rows)
    const linkChanges = realChanges(convertChanges(last?.links, changes, linkOf))
    const links = applyChanges(last?.links, linkChanges)
    const referrers =
      last && !linkChanges.length
        ? last.referrers
        : nextGroups(last?.referrers, linkChanges, linkChanges)

    let isCurrent = keepsRow
    if (last && last.others !== others) {
      const stale = staleLinks(referrers, changesSince(last.others, others))
      const changed = new Set(changes.map(([, after]) => after?.key))
      for (const [key, { rank_: rank }] of stale) {
        const entry = entryOf(key, rows!.get(key), rank)
        if (!changed.has(key)) changes.push([entry, entry])
      }
      isCurrent = (change) => keepsRow(change) && !stale.has(change[1]!.key)
    }

    const combined = convertChanges(
      last?.result.contents,
      changes,
      ({ row, rank_: rank }) =>
        combine(row, others?.get(entryOfRank(links.tree, rank)?.row as Key)),
      isCurrent,
    )
    const result = nextResult(last?.result, realChanges(combined))
    return { rows, others, links, referrers, result }
  })
  assertCallback(keyOf, 'keyOf')
  assertCallback(combine, 'combine')
  return store
}
