import { TABLE, type Entry } from '../protocol.ts'
import { type Comparable } from '../values/table.ts'

type Where = ((row: unknown) => unknown) | undefined
type OrderBy = ((a: unknown, b: unknown) => number) | undefined

/** The entries of a table that pass `where`, sorted. */
export interface Matches {
  table: Comparable
  where: Where
  orderBy: OrderBy
  entries: Entry[]
}

/** Beyond this many changes, one sort is quicker than finding a place for each. */
const FEW = 100

/** Works the matches out from earlier ones where it can. It uses those up. */
export const match = (
  table: Comparable,
  where: Where,
  orderBy: OrderBy,
  earlier: Matches | undefined,
): Matches => {
  const compare = (a: Entry, b: Entry): number => orderBy?.(a.row, b.row) || a.rank_ - b.rank_
  const isUseful =
    earlier &&
    earlier.where === where &&
    earlier.orderBy === orderBy &&
    // Tables of two copies of the package have no entries in common.
    earlier.table.constructor === table.constructor
  let entries = isUseful ? earlier.entries : []
  const changes = table[TABLE](isUseful ? earlier.table : undefined)
  const unsorted = changes.length > FEW && new Set(entries)
  const added: Entry[] = []

  for (const [before, after] of changes) {
    // By identity, since `orderBy` may be unable to handle a row that did not pass.
    const index = unsorted ? -1 : entries.indexOf(before!)
    if (index >= 0) entries.splice(index, 1)
    const passed = unsorted ? unsorted.delete(before!) : index >= 0
    if (!after) continue
    // A row that has only been moved needs no second look.
    if (Object.is(before?.row, after.row) ? passed : !where || where(after.row)) added.push(after)
  }
  if (unsorted) entries = [...unsorted, ...added].sort(compare)
  else for (const entry of added) insert(entries, entry, compare)
  return { table, where, orderBy, entries }
}

const insert = (entries: Entry[], entry: Entry, compare: (a: Entry, b: Entry) => number): void => {
  let low = 0
  let high = entries.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (compare(entries[middle]!, entry) < 0) low = middle + 1
    else high = middle
  }
  entries.splice(low, 0, entry)
}
