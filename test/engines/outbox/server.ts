import { expect } from 'vitest'
import { runPrinted } from '../../support/printed.ts'
import { bodyOf } from '../harness/serve.ts'

export const GUIDE = 'docs/guides/working-offline.md'

/**
 * A REST API of todos, which remembers ids with the guide's own code. `mode` says what becomes of the
 * edits that arrive from then on, and `readMode` of the reads:
 *
 * - 'up': they are applied and answered
 * - 'down': the connection is cut first
 * - 'forgetful': they are applied, and then the connection is cut
 * - 'slow': they are applied, and the answer waits for `answer`
 * - 'stuck': both wait for `answer`
 * - a number: they get that status
 */
export const createServer = () => {
  const { once } = runPrinted(GUIDE, "The server's part", {})
  let lastId = 0

  const apply = (user, method, rowId, { title, likes }) => {
    const old = server.rows.get(rowId)
    if (method === 'PATCH' && !old) return { status: 404, body: 'No such todo' }
    if (server.forbidden.includes(title)) return { status: 422, body: 'That title is not allowed' }
    const row = old ? { ...old } : { id: `todo-${++lastId}` }
    if (title !== undefined) row.title = title
    if (likes) row.likes = (row.likes ?? 0) + likes
    server.rows.set(row.id, row)
    server.applied.push(`${user} ${method} ${row.id} ${title ?? '+1'}`)
    return { status: 200, body: row }
  }

  const handle = async (request, response) => {
    const { method, url, headers } = request
    const [id, text] = [headers['idempotency-key'], await bodyOf(request)]
    if (text === undefined) return
    const mode = method === 'GET' ? server.readMode : server.mode
    const user = /session=(\w+)/.exec(headers.cookie ?? '')?.[1]

    const decide = () => {
      if (typeof mode === 'number') return { status: mode, body: 'Not now' }
      if (user !== headers['x-user']) return { status: 401, body: 'Sign in' }
      if (method === 'GET') return { status: 200, body: [...server.rows.values()] }
      return once(user, id, () => apply(user, method, url.split('/')[3], JSON.parse(text)))
    }
    const decided = mode === 'stuck' || mode === 'down' ? undefined : decide()
    const answer = () => {
      const { status, body } = decided ?? decide()
      response.writeHead(status, { 'cache-control': 'no-store' })
      response.end(status === 200 ? JSON.stringify(body) : body)
    }

    const arrival = { id, answer, from: headers['x-tab'] }
    response.on('close', () => (arrival.isClosed = true))
    server[method === 'GET' ? 'reads' : 'tries'].push(arrival)
    if (mode === 'down' || mode === 'forgetful') response.destroy()
    else if (mode !== 'slow' && mode !== 'stuck') answer()
  }

  const arrivalOf = (list) => async (number) => {
    await expect.poll(() => server[list].length, { message: list }).toBeGreaterThanOrEqual(number)
    return server[list][number - 1]
  }

  const server = {
    mode: 'up',
    readMode: 'up',
    forbidden: [],
    rows: new Map([['first', { id: 'first', title: 'First' }]]),
    /** Each edit that has taken effect, in order. */
    applied: [],
    /** Each request that brought an edit, and each that read. */
    tries: [],
    reads: [],
    /** These wait for the first, the second and so on. */
    try: arrivalOf('tries'),
    read: arrivalOf('reads'),
    intercept: (request, response) => request.url.startsWith('/api/') && handle(request, response),
  }
  return server
}
