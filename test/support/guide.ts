import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, onTestFinished } from 'vitest'
import { runPage } from './printed.ts'

/**
 * Runs a guide's code, which takes all its imports from `imports`, against a real server. Gives its exports, and
 * `next`, which waits for a request that the test then answers.
 */
export const runGuide = async (name, imports) => {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || 'null')
    const reply = (value, status = 200) => response.writeHead(status).end(JSON.stringify(value))
    requests.push({ line: `${request.method} ${request.url}`, body, reply })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => [server.close(), server.closeAllConnections()])

  const origin = `http://127.0.0.1:${server.address().port}`
  const local = (path, init) => fetch(origin + path, init)
  return {
    ...runPage(`docs/guides/${name}.md`, () => imports, { fetch: local }),
    next: async () => {
      await expect.poll(() => requests.length, { timeout: 30_000 }).toBeGreaterThan(0)
      return requests.shift()
    },
  }
}
