import { once } from 'node:events'
import { connect } from 'node:net'
import Sqlite from 'libsql'
import { expect, onTestFinished, test, vi } from 'vitest'
import { openDatabase } from '../../server/database.ts'
import { seed } from '../../server/seed.ts'
import { launch } from '../support/process.ts'
import {
  add,
  clientOf,
  freeRanks,
  remove,
  replace,
  serveApi,
  temporaryFile,
} from '../support/server.ts'

test('a kill -9 under 50 clients loses no acknowledged edit, and doubles none', async () => {
  const [CLIENTS, EDITS] = [50, 12]
  const env = { BOARD_FILE: temporaryFile(), CARDS: '0' }
  const start = async () => {
    const { address, kill } = await launch(
      'node',
      ['node_modules/vite/bin/vite.js', 'preview'],
      env,
    )
    onTestFinished(kill)
    return { kill, ...clientOf(`${address}api/`) }
  }
  let server = await start()
  const cursor = await server.catchUp()

  // Each client adds a card, and then counts up in its title.
  const clients = freeRanks(CLIENTS).map((rank, n) => ({ id: `c${n}`, rank, acknowledged: 0 }))
  const editOf = ({ id, rank }, n) =>
    n ? replace(id, 'title', `${n}`, `${n + 1}`) : add(id, { title: '1', place: ['Done', rank] })
  const post = (client, n) => server.post([editOf(client, n)], { id: `${client.id}-${n}`, cursor })
  let total = 0
  const work = (killAt) =>
    Promise.all(
      clients.map(async (client) => {
        while (client.acknowledged < EDITS) {
          const answer = await post(client, client.acknowledged).catch(() => undefined)
          if (!answer) return
          expect(answer.status).toBe(200)
          client.acknowledged += 1
          if (++total === killAt) void server.kill()
        }
      }),
    )

  for (const more of [75, 150]) {
    await work(total + more)
    await server.kill()
    server = await start()
    const cards = await server.cards()
    for (const client of clients) {
      const { id, acknowledged } = client
      expect(Number(cards.get(id)?.title ?? 0), id).toBeGreaterThanOrEqual(acknowledged)
      // The last answer is taken for lost, so that edit is tried again.
      if (acknowledged) client.acknowledged -= 1
    }
  }
  await work()

  const { version, rows } = await server.catchUp(cursor)
  expect(rows.map(([, , { title }]) => title)).toEqual(Array(CLIENTS).fill(`${EDITS}`))
  expect(version - cursor.version, 'writes').toBe(CLIENTS * EDITS)
})

test('ten stalled readers cost one event each, are dropped, and catch up', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => vi.useRealTimers())
  const { server, post, events, catchUp } = await serveApi(5000)
  const cursor = await catchUp()
  const healthy = events(cursor)
  await healthy.next()

  // A socket that takes nothing more, whatever the size of the system's buffers.
  const stalled = []
  server.prependListener('request', ({ headers, socket }, response) => {
    if (headers.host !== 'stalled') return
    socket._write = socket._writev = () => {}
    stalled.push(response)
  })
  for (let n = 0; n < 10; n++) {
    const socket = connect(server.address().port, '127.0.0.1').on('error', () => {})
    socket.write('GET /events HTTP/1.1\r\nHost: stalled\r\n\r\n')
    await once(server, 'request')
  }
  const buffered = () => stalled.map((response) => response.writableLength)
  const before = buffered()
  expect(Math.max(...before)).toBeLessThan(400_000)

  for (const [n, rank] of freeRanks(20).entries()) {
    await post([add(`new-${n}`, { place: ['Done', rank] })], { cursor })
    expect((await healthy.next()).value.rows).toHaveLength(1)
  }
  expect(buffered()).toEqual(before)

  vi.advanceTimersByTime(20_000)
  expect(stalled.map((response) => response.destroyed)).toEqual(Array(10).fill(true))
  expect((await healthy.next()).value.rows, 'the heartbeat').toEqual([])
  expect((await catchUp(cursor)).rows).toHaveLength(20)
})

test('after 100,000 edits, another scans no table and is answered with its own row', () => {
  const file = temporaryFile()
  openDatabase(file, () => seed(100_000)).close()
  const sqlite = new Sqlite(file)
  onTestFinished(() => sqlite.close())
  sqlite.exec(`INSERT INTO edits SELECT 'edit-' || version, NULL FROM rows; ANALYZE`)

  const database = openDatabase(file, () => [])
  onTestFinished(database.close)
  const prepare = vi.spyOn(Sqlite.prototype, 'prepare')
  onTestFinished(() => prepare.mockRestore())
  const { id, rows } = database.changesSince({ id: '', version: 0 }, 6)
  const [, first, card] = rows.at(-1)
  expect(database.commit('last', [add('new', { assignee: 'person-1' }), remove(first, card)])).toBe(
    null,
  )
  expect(database.changesSince({ id, version: 100_005 }).rows).toHaveLength(2)

  const steps = prepare.mock.calls
    .slice()
    .flatMap(([sql]) => sqlite.prepare(`EXPLAIN QUERY PLAN ${sql}`).all())
    .map(({ detail }) => detail)
  expect(steps).toContainEqual(expect.stringMatching(/^SEARCH edits/))
  expect(steps).toContainEqual(expect.stringMatching(/^SEARCH rows USING .*INDEX places/))
  expect(steps.filter((step) => /^SCAN (rows|edits)|TEMP B-TREE/.test(step))).toEqual([])
})
