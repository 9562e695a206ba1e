import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { generateNKeysBetween } from 'fractional-indexing'
import { onTestFinished } from 'vitest'
import { createApi } from '../../server/api.ts'
import { openDatabase } from '../../server/database.ts'
import { seed } from '../../server/seed.ts'

/** The path of a SQLite file that does not exist yet, and goes when the test ends. */
export const temporaryFile = () => {
  const folder = mkdtempSync(join(tmpdir(), 'carafe-board-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }))
  return join(folder, 'data', 'board.sqlite')
}

/** Starts a server on a free loopback port for the current test, and gives its address. */
export const listen = async (server) => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}/`
}

/** Ranks above those of all seeded cards. */
export const freeRanks = (count) => generateNKeysBetween(null, 'a0', count)

export const CARD = { title: 'New', tag: 'Bug', points: 2, assignee: '', place: ['Doing', 'Zz'] }

export const add = (id, fields = {}) => ({
  op: 'add',
  path: ['cards', id],
  after: { ...CARD, ...fields },
})
export const remove = (id, before) => ({ op: 'remove', path: ['cards', id], before })
export const replace = (id, field, before, after) => ({
  op: 'replace',
  path: ['cards', id, field],
  before,
  after,
})

/** Talks to the API at an address, with some headers in `common` to all requests. */
export const clientOf = (address, common = {}) => {
  const url = (path, cursor) =>
    `${address}${path}${cursor ? `?board=${cursor.id}&since=${cursor.version}` : ''}`

  const post = async (patches, { id = crypto.randomUUID(), cursor, headers, ...init } = {}) => {
    const response = await fetch(url('edits', cursor), {
      method: 'POST',
      headers: { 'content-type': 'application/json', 'idempotency-key': id, ...common, ...headers },
      body: JSON.stringify(patches),
      ...init,
    })
    return { status: response.status, ...(await response.json()) }
  }

  async function* events(cursor) {
    const body = Readable.fromWeb((await fetch(url('events', cursor), { headers: common })).body)
    try {
      for await (const line of createInterface(body).on('error', () => {})) {
        if (line) yield JSON.parse(line.slice('data: '.length))
      }
    } finally {
      body.destroy()
    }
  }

  /** All that the stream has for a cursor, as one list of changes. */
  const catchUp = async (cursor) => {
    const pages = []
    for await (const page of events(cursor)) {
      pages.push(page)
      if (!page.hasMore) break
    }
    return { ...pages.at(-1), since: pages[0].since, rows: pages.flatMap(({ rows }) => rows) }
  }

  /** Every card there is, by id. */
  const cards = async () => {
    const { rows } = await catchUp()
    return new Map(
      rows.filter(([kind, , row]) => kind === 'cards' && row).map((row) => row.slice(1)),
    )
  }

  return { post, events, catchUp, cards }
}

/** The API alone, in this process, on a seeded file. */
export const serveApi = async (count = 3, file = temporaryFile()) => {
  const database = openDatabase(file, () => seed(count))
  onTestFinished(database.close)
  const server = createServer(createApi(database))
  return { database, server, ...clientOf(await listen(server)) }
}
