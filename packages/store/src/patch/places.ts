import type { Key, Table } from '../values/table.ts'

export type Rows = Table<Key, unknown>

/** Where the rows of a table are. */
export interface Places {
  keyAt(index: number): Key | undefined
  indexOf(key: Key): number
}

/** A table of an older copy of the package cannot tell by itself, and costs a pass over its keys. */
export const placesIn = (rows: Rows): Places => {
  if ((rows as Partial<Places>).keyAt) return rows
  const { ids } = rows
  const indexes = new Map(ids.map((key, at) => [key, at]))
  return { keyAt: (index) => ids[index], indexOf: (key) => indexes.get(key) ?? -1 }
}

/** The key of the row before (-1) or after (1) a row of the table, or `null` at that end. */
export const neighbourOf = (places: Places, key: Key, side: -1 | 1): Key | null => {
  const index = places.indexOf(key) + side
  return index < 0 ? null : (places.keyAt(index) ?? null)
}

/** Moves a row behind another: first for `null`, and last if the other has gone. */
export const moveBehind = (rows: Rows, key: Key, behind: Key | null): Rows => {
  if (behind === null) return rows.move(key, 0)
  if (!rows.has(behind)) return rows.move(key, Infinity)
  const places = placesIn(rows)
  const [from, anchor] = [places.indexOf(key), places.indexOf(behind)]
  return from === anchor + 1 ? rows : rows.move(key, anchor < from ? anchor + 1 : anchor)
}
