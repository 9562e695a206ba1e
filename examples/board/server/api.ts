import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'
import { z } from 'zod'
import type { News } from '../src/state/board.ts'
import { COLUMNS, MAX_TITLE, TAGS } from '../src/state/card.ts'
import { createDatabase } from './database.ts'
import { seed } from './seed.ts'

const MAX_BODY_BYTES = 16_384
const SLOW_MS = 2000

const Card = z.strictObject({
  title: z.string().max(MAX_TITLE).regex(/\S/, 'A title cannot be blank'),
  tag: z.enum(TAGS),
  place: z.tuple([z.enum(COLUMNS), z.number()]),
})

const Edits = z.array(
  z
    .strictObject({
      id: z.string().min(1).max(64),
      before: Card.optional(),
      after: Card.optional(),
    })
    .refine(({ before, after }) => before ?? after, 'An edit needs a before or an after'),
)

/** A refusal is a sentence that is fit to show. */
type Answer = [status: 200, news: News] | [status: number, refusal: string]

const push = (listener: ServerResponse, news: News): void =>
  void listener.write(`data: ${JSON.stringify(news)}\n\n`)

/** `POST /edits` changes the board, and `GET /events` follows it. Both take `?since=version`. */
export const createApi = (): RequestListener => {
  const database = createDatabase(seed())
  const listeners = new Set<ServerResponse>()

  const follow = (response: ServerResponse, since: number): void => {
    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
    push(response, database.newsSince(since))
    listeners.add(response)
    response.on('close', () => listeners.delete(response))
  }

  const edit = async (request: IncomingMessage, since: number): Promise<Answer> => {
    const { 'content-type': type, 'content-length': length } = request.headers
    if (!type?.startsWith('application/json')) return [415, 'The body must be JSON.']
    if (!length) return [411, 'The body must have a stated length.']
    if (Number(length) > MAX_BODY_BYTES) return [413, `The body is over ${MAX_BODY_BYTES} bytes.`]
    const edits = Edits.safeParse(await json(request).catch(() => undefined))
    if (!edits.success) return [400, z.prettifyError(edits.error)]

    // The two switches on the page.
    if (request.headers['x-slow'] === 'true') await setTimeout(SLOW_MS)
    if (request.headers['x-refuse'] === 'true') return [503, 'The server is refusing edits.']

    const news = database.commit(edits.data)
    if (news === 'Conflict') return [409, 'The card has changed in the meantime.']
    for (const listener of listeners) push(listener, news)
    return [200, database.newsSince(since)]
  }

  return async (request, response) => {
    const [path, search] = request.url!.split('?')
    const route = `${request.method} ${path}`
    const since = Number(new URLSearchParams(search).get('since'))
    if (route === 'GET /events') return follow(response, since)

    const [status, body]: Answer =
      route === 'POST /edits' ? await edit(request, since) : [404, 'There is no such route.']
    const isText = typeof body === 'string'
    response.writeHead(status, { 'content-type': isText ? 'text/plain' : 'application/json' })
    response.end(isText ? body : JSON.stringify(body))
  }
}
