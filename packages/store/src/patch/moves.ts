import { TABLE, type Entry } from '../protocol.ts'
import type { Comparable, Key } from '../values/table.ts'
import { placesIn, type Rows } from './places.ts'

/** The fewest keys that have to be moved to turn one order into another. Only common keys count. */
export const movedKeys = <K>(from: readonly K[], to: readonly K[]): Set<K> => {
  const places = new Map(from.map((key, index) => [key, index]))
  const moved = new Set(to.filter((key) => places.has(key)))
  type Run = { key: K; place: number; before: Run | undefined }
  /** For each length, the rising run of places of that length that ends lowest. */
  const runs: Run[] = []
  for (const key of moved) {
    const place = places.get(key)!
    let low = 0
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1
      if (runs[middle]!.place < place) low = middle + 1
      else high = middle
    }
    runs[low] = { key, place, before: runs[low - 1] }
  }
  for (let run = runs.pop(); run; run = run.before) moved.delete(run.key)
  return moved
}

/** How one table's keys and order became another's. Each list is in its own table's order. */
export interface RowChanges {
  removed: Key[]
  /** The rows that were added or moved. */
  placed: Key[]
  /** The keys that both tables have, with different rows. */
  edited: Key[]
}

const inOrder = (entries: Entry[]): Key[] =>
  entries.sort((a, b) => a.rank_ - b.rank_).map(({ key }) => key)

/** Between versions of a table, this costs what changed. */
export const rowChanges = (before: Rows, after: Rows): RowChanges => {
  // Rows that have kept their rank have kept their order. These are all the others.
  const [left, arrived, edited]: [Entry[], Entry[], Entry[]] = [[], [], []]
  for (const [old, entry] of (after as Comparable)[TABLE](before)) {
    if (old && entry && !Object.is(old.row, entry.row)) edited.push(entry)
    if (old?.rank_ === entry?.rank_) continue
    if (old) left.push(old)
    if (entry) arrived.push(entry)
  }
  const [from, to] = [inOrder(left), inOrder(arrived)]
  const removed = from.filter((key) => !after.has(key))
  if (removed.length === from.length) return { removed, placed: to, edited: inOrder(edited) }

  // A new rank need not be a move. A row can have stayed if as many steady rows precede it as before.
  const [earlier, later] = [placesIn(before), placesIn(after)]
  const steadyAhead = new Map(from.map((key, at) => [key, earlier.indexOf(key) - at]))
  const inSameGap = to.filter((key, at) => steadyAhead.get(key) === later.indexOf(key) - at)
  const stayed = new Set(inSameGap)
  for (const key of movedKeys(from, inSameGap)) stayed.delete(key)
  return { removed, placed: to.filter((key) => !stayed.has(key)), edited: inOrder(edited) }
}
