import { once } from 'node:events'
import { connect } from 'node:net'
import { expect, test, vi } from 'vitest'
import { add, CARD, remove, replace, serveApi } from '../support/server.ts'

const FIRST = 'Ship the checkout on tablets'

test('a new client gets five people and 10,000 cards, each with a title of its own', async () => {
  const { rows } = await (await serveApi(10_000)).catchUp()
  expect(rows.filter(([kind]) => kind === 'people')).toHaveLength(5)
  expect(new Set(rows.map(([, , row]) => row.title ?? row.name)).size).toBe(10_005)
})

test('an edit is pushed, and its answer holds all that the sender lacks', async () => {
  const { events, post } = await serveApi()
  const stream = events()
  const { value: cursor } = await stream.next()
  const [, id, before] = cursor.rows.at(-1)
  const title = '<b>Zoë</b>\n\ndata: 1 \0 \ud83d'
  const deleted = ['cards', id, null]
  const added = ['cards', '__proto__', { ...CARD, title }]

  await post([remove(id, before)])
  expect((await stream.next()).value).toMatchObject({ since: cursor.version, rows: [deleted] })
  const { changes } = await post([add('__proto__', { title })], { cursor })
  expect((await stream.next()).value).toMatchObject({ since: cursor.version + 1, rows: [added] })
  expect(changes).toMatchObject({ version: cursor.version + 2, rows: [deleted, added] })
})

test('a client catches up from its version, and starts afresh from an unknown one', async () => {
  const { catchUp, post } = await serveApi()
  const { id, version } = await catchUp()
  await post([add('new')])
  expect((await catchUp({ id, version })).rows).toEqual([['cards', 'new', CARD]])
  expect(await catchUp({ id: 'another', version })).toMatchObject({ since: 0, rows: { length: 9 } })
  expect(await catchUp({ id, version: 99 })).toMatchObject({ since: 0, rows: { length: 9 } })
})

test('another try of an accepted edit changes nothing, whatever has happened since', async () => {
  const { cards, post } = await serveApi()
  await post([add('new')], { id: 'once' })
  await post([remove('new', CARD)])
  expect(await post([add('new')], { id: 'once' })).toMatchObject({ status: 200 })
  expect((await cards()).has('new')).toBe(false)
})

test('a late try of a refused edit is refused too, though it would now fit', async () => {
  const { cards, post } = await serveApi()
  const rename = [replace('card-0', 'title', 'Theirs', 'Mine')]
  const refused = await post(rename, { id: 'once' })
  expect(refused).toEqual({ status: 409, refusal: `It is now called “${FIRST}”.` })
  await post([replace('card-0', 'title', FIRST, 'Theirs')])
  expect(await post(rename, { id: 'once' })).toEqual(refused)
  expect((await cards()).get('card-0').title).toBe('Theirs')
})

const good = add('good', { place: ['Done', 'Zz'] })
const withCard = (fields) => [good, add('bad', fields)]
const SHAPE = 'An edit is a list of patches, each with an op and a path.'
const ACTS = 'An edit can add, remove or change a card, or rename a person.'
const RANK = 'A rank must be a fractional index.'
const ID = 'An id is 1 to 64 letters, digits, dashes or underscores.'
const JSON_FAULT = 'The body is not valid JSON.'

test.each([
  [400, 'A title cannot be blank.', withCard({ title: ' ' })],
  [400, 'A title has at most 120 characters.', withCard({ title: 'x'.repeat(121) })],
  [400, 'A title must be text.', [good, replace('card-0', 'title', FIRST, 7)]],
  [400, 'There is no such tag.', withCard({ tag: 'Other' })],
  [400, 'Points are one of 1, 2, 3, 5, 8.', withCard({ points: -1 })],
  [400, 'There is no such column.', withCard({ place: ['Limbo', 'a0'] })],
  [400, 'A place is a column and a rank.', withCard({ place: ['Done', 0.5] })],
  [400, RANK, withCard({ place: ['Done', 'a10'] })],
  [400, RANK, withCard({ place: ['Done', 'a1é'] })],
  [400, expect.stringMatching(/^A card has .* nothing else\.$/), withCard({ owner: 'me' })],
  [400, ID, [add(7)]],
  [400, ID, [add('x'.repeat(65))]],
  [400, ACTS, [replace('card-0', '__proto__', 1, 2)]],
  [400, ACTS, [{ op: 'remove', path: ['people', 'person-1'] }]],
  [400, SHAPE, null],
  [400, SHAPE, [{ op: 'add' }]],
  [400, JSON_FAULT, [], { body: '[{' }],
  [400, JSON_FAULT, [], { body: Buffer.from([0x22, 0xff, 0x22]) }],
  [400, expect.stringContaining('needs an Idempotency-Key'), [good], { id: '' }],
  [400, 'A version is a whole number.', [good], { cursor: { id: 'a', version: -1 } }],
  [404, 'There is no such route.', [good], { method: 'PUT' }],
  [409, 'There is no such person.', withCard({ assignee: 'stranger' })],
  [409, 'Another card has that place.', withCard({ place: ['Backlog', 'a0'] })],
  [409, 'The card has been changed since.', [good, remove('card-0', CARD)]],
  [409, 'The card is no longer on the board.', [good, replace('gone', 'title', 'A', 'B')]],
  [409, 'The server is refusing edits.', [good], { headers: { 'x-refuse': 'true' } }],
  [
    411,
    'The body must have a stated length.',
    [],
    { body: new Blob(['[]']).stream(), duplex: 'half' },
  ],
  [413, 'The body is over 16384 bytes.', [], { body: '[]'.padEnd(16_385) }],
  [415, 'The body must be JSON.', [good], { headers: { 'content-type': 'text/plain' } }],
])('a bad request gets %i, and changes nothing: %s', async (status, refusal, patches, init) => {
  const { catchUp, post } = await serveApi()
  const before = await catchUp()
  expect(await post(patches, init)).toEqual({ status, refusal })
  expect(await catchUp()).toEqual(before)
})

test('a body of the greatest size is accepted', async () => {
  const { post } = await serveApi()
  const body = JSON.stringify([good]).padEnd(16_384)
  expect(await post([], { body })).toMatchObject({ status: 200 })
})

test('a request that breaks off in its body leaves its id free for another try', async () => {
  const { server, post, cards } = await serveApi()
  const socket = connect(server.address().port, '127.0.0.1')
  const headers = 'Content-Type: application/json\r\nContent-Length: 99\r\nIdempotency-Key: cut'
  socket.write(`POST /edits HTTP/1.1\r\nHost: board\r\n${headers}\r\n\r\n[]`)
  const [, response] = await once(server, 'request')
  socket.destroy()
  await once(response, 'close')
  await post([good], { id: 'cut' })
  expect((await cards()).has('good')).toBe(true)
})

test('a fault of the server is logged, and is no refusal', async () => {
  const { database, post } = await serveApi()
  const log = vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const fault = Error('The disk is full')
  vi.spyOn(database, 'commit').mockImplementationOnce(() => {
    throw fault
  })
  expect(await post([good])).toEqual({ status: 500, error: 'The server has failed. Try again.' })
  expect(log).toHaveBeenCalledWith(fault)
})
