import { table } from '../../table/table.ts'
import { isPlainObject } from '../../values/kinds.ts'
import { isTable, type Key, type Table } from '../../values/table.ts'
import type { Transaction } from './connection.ts'
import type { Chunk, Contents } from './layout.ts'
import type { Stored } from './log.ts'
import { createPacker, unpack } from './pack.ts'

/** Small enough to write in a short task, and for Chromium to keep it out of a file of its own. */
const CHUNK_SIZE = 40_000

/** A table with more rows than this is a part of its own, which can be cut into chunks. */
const SMALL_TABLE = 20

/** A fill adds this many rows, and as many again as the snapshot would hold of this size. */
const MIN_FILL = 1000
const ROW_SIZE = 100

/** The first two parts of a snapshot. They are apart, so that a damaged state takes no edit along. */
export const EDITS = 0
export const STATE = 1

type Rows = Iterable<readonly [Key, unknown]>

/** What stands for a table that is a part of its own: the part's number, and how many rows it has. */
interface Reference {
  part: number
  rows: number
}

/** Packs a snapshot one chunk at a time, and gives each with its size. */
export function* chunksOf(
  id: string,
  { state, ...queue }: Contents<unknown>,
): Generator<[Chunk, number]> {
  const parts: [Rows, readonly unknown[]][] = [
    [Object.entries(queue), []],
    [[['state', state]], []],
  ]
  const refer = (rows: Table<Key, unknown>, path: readonly unknown[]): Reference | undefined =>
    rows.size > SMALL_TABLE
      ? { part: parts.push([rows, [...path]]) - 1, rows: rows.size }
      : undefined
  // The list grows during the loop, as tables are found.
  for (const [part, [rows, path]] of parts.entries()) {
    const rest = rows[Symbol.iterator]()
    for (let next = rest.next(); !next.done;) {
      const packer = createPacker(refer)
      const chunk: Chunk = { id, part, keys: [], values: [], slots: packer.slots }
      for (; !next.done && packer.size < CHUNK_SIZE; next = rest.next()) {
        const [key, row] = next.value
        chunk.keys.push(key)
        packer.pack(chunk.values, chunk.values.push(row) - 1, [...path, key])
      }
      yield [chunk, packer.size]
    }
  }
}

/** Gives the way to read a part of a snapshot, which throws if that part is damaged. */
export const openSnapshot = (id: string, chunks: Chunk[]): ((part: number) => object) => {
  const parts: Chunk[][] = []
  for (const chunk of chunks) if (chunk?.id === id) (parts[chunk.part] ??= []).push(chunk)

  const rowsOf = (part: number): [Key, unknown][] => {
    const rows: [Key, unknown][] = []
    for (const { keys, values, slots } of parts[part] ?? []) {
      unpack(slots, (packed: Reference | [Key, unknown][]) => {
        if (Array.isArray(packed)) return table(packed)
        const found = table(rowsOf(packed.part))
        if (found.size !== packed.rows) throw Error('Rows are missing')
        return found
      })
      keys.forEach((key, at) => rows.push([key, values[at]]))
    }
    return rows
  }

  return (part) => {
    if (!parts[part]) throw Error('A chunk is missing')
    return Object.fromEntries(rowsOf(part))
  }
}

/** How many rows the tables in the first few levels of a state have gained. */
const rowsGained = (before: unknown, after: unknown, levels: number): number => {
  if (before === after) return 0
  if (isTable(after)) return after.size - (isTable(before) ? before.size : 0)
  if (!levels || !isPlainObject(after)) return 0
  return Object.keys(after).reduce(
    (sum, key) =>
      sum + rowsGained((before as typeof after | undefined)?.[key], after[key], levels - 1),
    0,
  )
}

/** Whether a change adds so many rows that a new snapshot costs less than their patches. */
export const isFill = (
  { head, contents }: Stored<unknown>,
  { state }: Contents<unknown>,
): boolean => rowsGained(contents.state, state, 3) > MIN_FILL + head.size / ROW_SIZE

/** Deletes the chunks of every snapshot but one. */
export const keepOnly = ({ chunks }: Transaction, id: string): void => {
  chunks.delete(IDBKeyRange.upperBound([id]))
  chunks.delete(IDBKeyRange.lowerBound([id, Infinity]))
}
