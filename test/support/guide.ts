import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { transformSync } from 'esbuild'
import { expect, onTestFinished } from 'vitest'

/**
 * Runs a guide's code, with `imports` in scope, against a real server. Gives the code's constants, and
 * `next`, which waits for a request that the test then answers.
 */
export const runGuide = async (name, imports) => {
  const guide = readFileSync(new URL(`../../docs/guides/${name}.md`, import.meta.url), 'utf8')
  const source = [...guide.matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code).join('\n')
  const names = [...source.matchAll(/^const (\w+)/gm)].map(([, name]) => name)
  const { code } = transformSync(source.replace(/^import .*/gm, ''), { loader: 'ts' })

  const requests = []
  const server = createServer(async (request, response) => {
    const body = JSON.parse((await text(request)) || 'null')
    const reply = (value, status = 200) => response.writeHead(status).end(JSON.stringify(value))
    requests.push({ line: `${request.method} ${request.url}`, body, reply })
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => [server.close(), server.closeAllConnections()])

  const origin = `http://127.0.0.1:${server.address().port}`
  const scope = { ...imports, fetch: (path, init) => fetch(origin + path, init) }
  return {
    ...Function(...Object.keys(scope), `${code}; return { ${names} }`)(...Object.values(scope)),
    next: async () => {
      await expect.poll(() => requests.length, { timeout: 30_000 }).toBeGreaterThan(0)
      return requests.shift()
    },
  }
}
