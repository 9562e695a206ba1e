import type Sqlite from 'libsql'

/** Each step takes a file to the next schema version. Add steps, and never change a released one. */
const STEPS = [
  `
  -- One row. A browser's copy of any other board is worthless, whatever its version.
  CREATE TABLE board (id TEXT NOT NULL) STRICT;
  INSERT INTO board VALUES (lower(hex(randomblob(8))));

  -- Cards and people, as JSON. Each write gives its row the next version. A deleted row stays, with
  -- no data, so that a browser that was away hears of it.
  CREATE TABLE rows (
    version INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    id TEXT NOT NULL,
    data TEXT,
    UNIQUE (kind, id)
  ) STRICT;
  CREATE UNIQUE INDEX places ON rows (data ->> 'place');

  -- Every edit that has been decided, so that another try of it gets the same answer.
  CREATE TABLE edits (id TEXT PRIMARY KEY, refusal TEXT) STRICT, WITHOUT ROWID;
  `,
]

/** Brings a file to today's schema, and tells whether it was empty. Call it in a transaction. */
export const upgrade = (sqlite: Sqlite.Database): { isNew: boolean } => {
  const [version] = sqlite.prepare('PRAGMA user_version').raw().get() as [number]
  if (version > STEPS.length) {
    throw Error(`The file has schema version ${version}, and this server knows ${STEPS.length}.`)
  }
  for (const step of STEPS.slice(version)) sqlite.exec(step)
  sqlite.exec(`PRAGMA user_version = ${STEPS.length}`)
  return { isNew: version === 0 }
}
