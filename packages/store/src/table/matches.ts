import type { Entry, EntryChange } from '../protocol.ts'
import { sameItems } from '../derived/memoise.ts'
import type { Key } from '../values/table.ts'
import { comparatorOf, type OrderBy } from './comparator.ts'
import { contentsOf, find, insertAt, replace, type Contents } from './contents.ts'
import { changesSince, keepsRow, type Input } from './input.ts'
import { countWhile } from './search.ts'
import { entryOf, indexOfRank, slice } from './tree.ts'

type Where = ((row: unknown) => unknown) | undefined

/** The rows of a table that pass `where`, sorted. They are edited in place. */
export interface Matches {
  rows: Input
  where: Where
  orderBy: OrderBy
  compare: (a: Entry, b: Entry) => number
  /**
   * Each row here is an entry of the table, under a rank that follows `compare`. So it can be found
   * again with no `orderBy`, which may be unable to handle a row that did not pass.
   */
  sorted: Contents
  /** The ids last asked for, until a change reaches them. */
  window?: { start: number; end: number; ids: readonly Key[] } | undefined
}

/** Changes are placed one by one up to this many, plus a tenth of the matches. More take one sort. */
const FEW = 100

/** The changed entry, if it belongs among the matches. */
const passing = ({ where }: Matches, change: EntryChange, passed: boolean): Entry | undefined => {
  const after = change[1]
  return after && (keepsRow(change) ? passed : !where || where(after.row)) ? after : undefined
}

const place = (matches: Matches, change: EntryChange): void => {
  const { sorted, compare, window } = matches
  const old = change[0] && find(sorted, change[0].key)
  const entry = passing(matches, change, !!old)
  // A row that comes or goes shifts all those after it, as if it came from or went to the far end.
  let from = Infinity
  let to = Infinity
  if (old) {
    from = indexOfRank(sorted.tree, old.rank_)
    replace(sorted, old, undefined)
  }
  if (entry) {
    to = countWhile(sorted.tree, ({ row }) => compare(row as Entry, entry) < 0)
    const placed = entryOf(entry.key, entry, old?.rank_ ?? 0)
    if (to === from) replace(sorted, undefined, placed)
    else insertAt(sorted, to, placed)
  }
  if (!window || from === to) return
  if (Math.min(from, to) < window.end && Math.max(from, to) >= window.start) {
    matches.window = undefined
  }
}

const entriesIn = ({ sorted }: Matches): Entry[] =>
  slice(sorted.tree).map(({ row }) => row as Entry)

/** The rows that `alike` has sorted already go first, in one run, which saves most comparisons. */
const sortAll = (matches: Matches, changes: EntryChange[], alike: Matches | undefined): void => {
  const unchanged = new Set(entriesIn(matches))
  let entries: Entry[] = []
  for (const change of changes) {
    const entry = passing(matches, change, !!change[0] && unchanged.delete(change[0]))
    if (entry) entries.push(entry)
  }
  if (alike) {
    const unsorted = new Set([...unchanged, ...entries])
    entries = [...entriesIn(alike).filter((entry) => unsorted.delete(entry)), ...unsorted]
  }
  matches.sorted = contentsOf(
    entries.sort(matches.compare).map((entry, at) => entryOf(entry.key, entry, at)),
  )
  matches.window = undefined
}

/** Works the matches out from earlier ones where it can. It uses those up. */
export const match = (
  rows: Input,
  where: Where,
  orderBy: OrderBy,
  earlier: Matches | undefined,
): Matches => {
  const alike = earlier?.orderBy === orderBy ? earlier : undefined
  const matches: Matches =
    alike && alike.where === where
      ? alike
      : { rows: undefined, where, orderBy, compare: comparatorOf(orderBy), sorted: contentsOf([]) }
  const changes = changesSince(matches.rows, rows)
  if (changes.length > FEW + matches.sorted.tree.size / 10) sortAll(matches, changes, alike)
  else for (const change of changes) place(matches, change)
  matches.rows = rows
  return matches
}

/** The ids of the matches from `start` up to `end`. They are `last` itself if they equal it. */
export const idsIn = (
  matches: Matches,
  start: number,
  end: number,
  last: readonly Key[] | undefined,
): readonly Key[] => {
  const { window, sorted } = matches
  let ids =
    window?.start === start && window.end === end
      ? window.ids
      : slice(sorted.tree, start, end).map(({ key }) => key)
  if (last && sameItems(last, ids)) ids = last
  matches.window = { start, end, ids }
  return ids
}
