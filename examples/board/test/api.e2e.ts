import { once } from 'node:events'
import { createServer } from 'node:http'
import { createInterface } from 'node:readline'
import { Readable } from 'node:stream'
import { expect, onTestFinished, test } from 'vitest'
import { createApi } from '../server/api.ts'

const card = { title: '<b>Zoë</b>\n\ndata: 1', tag: 'Bug', place: ['Doing', 0.5] }

const serve = async () => {
  const server = createServer(createApi()).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  const address = `http://127.0.0.1:${server.address().port}`

  /** Gives the function that waits for the next push. */
  const follow = async (since) => {
    const { body } = await fetch(`${address}/events?since=${since}`)
    const reader = createInterface(Readable.fromWeb(body)).on('error', () => {})
    const lines = reader[Symbol.asyncIterator]()
    return async () => {
      const [{ value }] = [await lines.next(), await lines.next()]
      return JSON.parse(value.slice('data: '.length))
    }
  }
  const nextPush = await follow(0)
  const first = await nextPush()

  const post = (edits, init = {}) =>
    fetch(`${address}/edits?since=${first.version}`, {
      method: 'POST',
      body: JSON.stringify(edits),
      ...init,
      headers: { 'content-type': 'application/json', ...init.headers },
    })
  return { address, first, follow, nextPush, post }
}

test('a new client gets 10,000 cards, each with a title of its own', async () => {
  const { first } = await serve()
  expect(new Set(first.changed.map(([, { title }]) => title)).size).toBe(10_000)
})

test('an edit is pushed, and its answer holds all that the sender lacks', async () => {
  const { first, nextPush, post } = await serve()
  const [[id, before]] = first.changed
  await post([{ id, before }])
  const answer = await (await post([{ id: '__proto__', after: card }])).json()

  const { version: since } = first
  const changed = [['__proto__', card]]
  expect(await nextPush()).toEqual({ since, version: since + 1, changed: [], deleted: [id] })
  expect(await nextPush()).toEqual({ since: since + 1, version: since + 2, changed, deleted: [] })
  expect(answer).toEqual({ since, version: since + 2, changed, deleted: [id] })
})

test('a client catches up from its version, and starts afresh from any other', async () => {
  const { first, follow, post } = await serve()
  await post([{ id: 'new', after: card }])
  const newsSince = async (since) => (await follow(since))()
  expect((await newsSince(first.version)).changed).toEqual([['new', card]])
  for (const since of [first.version - 1, first.version + 2, 'x']) {
    const news = await newsSince(since)
    expect([news.since, news.changed.length]).toEqual([0, 10_001])
  }
})

test('a refused request changes nothing, and says why', async () => {
  const { address, first, post } = await serve()
  const good = { id: 'new', after: card }
  const withCard = (fields) => [good, { id: 'bad', after: { ...card, ...fields } }]
  const refusals = [
    [400, 'blank', post(withCard({ title: ' ' }))],
    [400, 'title', post(withCard({ title: 'x'.repeat(121) }))],
    [400, 'tag', post(withCard({ tag: 'Other' }))],
    [400, 'place', post(withCard({ place: ['Limbo', 0] }))],
    [400, 'place', post(withCard({ place: ['Done', null] }))],
    [400, 'owner', post(withCard({ owner: 'me' }))],
    [400, '[0].id', post([{ ...good, id: 7 }])],
    [400, 'a before or an after', post([{ id: 'card-0' }])],
    [400, 'array', post(null)],
    [400, 'array', post([], { body: '[{' })],
    [409, 'changed', post([good, { id: 'card-0', before: card }])],
    [411, 'length', post([], { body: new Blob(['[]']).stream(), duplex: 'half' })],
    [413, '16384 bytes', post([], { body: '[]'.padEnd(16_385) })],
    [415, 'JSON', post([good], { headers: { 'content-type': 'text/plain' } })],
    [503, 'refusing', post([good], { headers: { 'x-refuse': 'true' } })],
    [404, 'route', fetch(`${address}/edits`)],
  ]
  for (const [status, reason, request] of refusals) {
    const response = await request
    expect(await response.text()).toContain(reason)
    expect(response.status, reason).toBe(status)
  }
  const largest = await post([], { body: '[]'.padEnd(16_384) })
  expect(await largest.json()).toMatchObject({ version: first.version + 1, changed: [] })
})
