import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http'
import { setTimeout } from 'node:timers/promises'
import type { Database } from './database.ts'
import { createEvents } from './events.ts'
import { readCursor, readEdit, Refusal } from './requests.ts'

const SLOW_MS = 2000

const answer = (response: ServerResponse, status: number, body: object): void =>
  void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))

/** `POST /edits` changes the board, and `GET /events` follows it. */
export const createApi = (database: Database): RequestListener => {
  const events = createEvents(database)

  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const [path, search] = request.url!.split('?')
    const route = `${request.method} ${path}`
    const cursor = readCursor(new URLSearchParams(search))
    if (route === 'GET /events') return events.follow(response, cursor)
    if (route !== 'POST /edits') throw new Refusal(404, 'There is no such route.')

    const [id, patches] = await readEdit(request)
    // Two of the switches on the page.
    if (request.headers['x-slow'] === 'true') await setTimeout(SLOW_MS)
    const veto =
      request.headers['x-refuse'] === 'true' ? 'The server is refusing edits.' : undefined

    const refusal = database.commit(id, patches, veto)
    if (refusal) throw new Refusal(409, refusal)
    events.announce()
    answer(response, 200, { changes: database.changesSince(cursor) })
  }

  return (request, response) =>
    void handle(request, response).catch((error: unknown) => {
      if (error instanceof Refusal)
        return answer(response, error.status, { refusal: error.message })
      // The client has gone, or the fault is the server's. Either way, another try may succeed.
      if (!request.errored) console.error(error)
      if (response.headersSent) response.destroy()
      else answer(response, 500, { error: 'The server has failed. Try again.' })
    })
}
