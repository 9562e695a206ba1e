import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Patch } from '@carafe/store/patch'
import Sqlite from 'libsql'
import type { Changes, Kind, Row } from '../src/state/board.ts'
import { NOBODY } from '../src/state/card.ts'
import { conflictOf, partsOf } from '../src/state/edit.ts'
import { upgrade } from './schema.ts'

const NO_LIMIT = -1

/** How much of which board a client has. */
export type Cursor = Pick<Changes, 'id' | 'version'>

export interface Database {
  /**
   * Makes all of an edit, or gives the reason for making none of it. A `veto` is such a reason.
   * An id is decided once, and gets the same result ever after.
   */
  commit: (id: string, patches: readonly Patch[], veto?: string) => string | null
  /** What a client lacks, oldest first. One with an unknown cursor lacks everything. */
  changesSince: (cursor: Cursor, limit?: number) => Changes
  close: () => void
}

/** Opens a board's SQLite file. A new file is filled from `seed`. */
export const openDatabase = (file: string, seed: () => Iterable<[Kind, string, Row]>): Database => {
  mkdirSync(dirname(file), { recursive: true })
  const sqlite = new Sqlite(file)
  // An edit is on the disk before it is acknowledged.
  sqlite.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA busy_timeout = 5000')

  const statements = new Map<string, Sqlite.Statement>()
  const prepared = (sql: string): Sqlite.Statement =>
    statements.get(sql) ?? statements.set(sql, sqlite.prepare(sql)).get(sql)!
  const run = (sql: string, ...values: unknown[]): void => void prepared(sql).run(values)
  const get = <R>(sql: string, ...values: unknown[]) => prepared(sql).get(values) as R | undefined

  const read = (kind: Kind, id: string): Row | undefined => {
    const sql = 'SELECT data FROM rows WHERE kind = ? AND id = ?'
    const data = get<{ data: string | null }>(sql, kind, id)?.data
    return data ? (JSON.parse(data) as Row) : undefined
  }

  // SQLite numbers a new row one above the highest, and that is its version.
  const write = (kind: Kind, id: string, row?: Row): void =>
    run(
      `INSERT INTO rows (kind, id, data) VALUES (?, ?, ?) ON CONFLICT (kind, id)
       DO UPDATE SET data = excluded.data, version = (SELECT max(version) + 1 FROM rows)`,
      kind,
      id,
      row ? JSON.stringify(row) : null,
    )

  /** Says which rule of the board a row would break. */
  const faultOf = (id: string, row?: Row): string | undefined => {
    if (!row || !('place' in row)) return
    if (row.assignee !== NOBODY && !read('people', row.assignee)) return 'There is no such person.'
    const sql = `SELECT 1 FROM rows WHERE data ->> 'place' = ? AND id <> ?`
    if (get(sql, JSON.stringify(row.place), id)) return 'Another card has that place.'
  }

  /** Writes patches up to the first that is refused, and gives the reason for that. */
  const perform = (patches: readonly Patch[]): string | null => {
    for (const patch of patches) {
      const { path, after } = partsOf(patch)
      const [kind, id, field] = path
      const row = read(kind, id)
      const next = (field ? { ...row, [field]: after } : after) as Row | undefined
      const refusal = conflictOf(patch, row) ?? faultOf(id, next)
      if (refusal) return refusal
      write(kind, id, next)
    }
    return null
  }

  const commit = sqlite.transaction((id: string, patches: readonly Patch[], veto?: string) => {
    const decided = get<{ refusal: string | null }>('SELECT refusal FROM edits WHERE id = ?', id)
    if (decided) return decided.refusal
    sqlite.exec('SAVEPOINT edit')
    const refusal = veto ?? perform(patches)
    if (refusal) sqlite.exec('ROLLBACK TO edit')
    run('INSERT INTO edits VALUES (?, ?)', id, refusal)
    return refusal
  })

  sqlite
    .transaction(() => {
      if (upgrade(sqlite).isNew) for (const row of seed()) write(...row)
    })
    .immediate()
  const { id } = get<{ id: string }>('SELECT id FROM board')!

  const changesSince = (cursor: Cursor, limit = NO_LIMIT): Changes => {
    const { latest } = get<{ latest: number }>('SELECT max(version) AS latest FROM rows')!
    const since = cursor.id === id && cursor.version <= latest ? cursor.version : 0
    // One JSON text crosses from SQLite to JavaScript faster than its rows would.
    const { json, version } = get<{ json: string; version: number }>(
      `SELECT json_group_array(json_array(kind, id, json(data))) AS json,
              coalesce(max(version), ?1) AS version
       FROM (SELECT * FROM rows WHERE version > ?1 ORDER BY version LIMIT ?2)`,
      since,
      limit,
    )!
    const rows = JSON.parse(json) as Changes['rows']
    return { id, since, version, hasMore: version < latest, rows }
  }

  return {
    commit: (...edit) => commit.immediate(...edit),
    changesSince,
    close: () => void sqlite.close(),
  }
}
