import { createServer, request as forward } from 'node:http'
import { pipeline } from 'node:stream'
import { setTimeout } from 'node:timers/promises'
import { listen } from './server.ts'

// A fault is given one exchange. It can `send()` the request on, `relay` the answer, or do neither.

const pass = async ({ send, relay }) => relay(await send())

/** The request never arrives. */
export const drop = ({ response }) => response.destroy()

/** The request is never answered, and never arrives. */
export const hang = () => {}

/** The server does its work, and the line breaks in the middle of its answer. */
export const cut = async ({ send, response }) => {
  const answer = await send()
  answer.destroy()
  response.writeHead(answer.statusCode, answer.headers).write('{"cha', () => response.destroy())
}

export const delay = (ms) => async (exchange) => pass(await setTimeout(ms, exchange))

/** The proxy answers with a page of its own. */
export const page =
  (status) =>
  ({ response }) =>
    response.writeHead(status, { 'content-type': 'text/html' }).end('<h1>Bad gateway</h1>')

/** Stands between a browser and a server, and spoils what a test tells it to. */
export const proxyTo = async (target) => {
  let choose = () => undefined
  const forEdits = []
  const streams = new Set()
  /** The id of every try of an edit that has come this far. */
  const tries = []

  const server = createServer(async (request, response) => {
    const { url, method, headers } = request
    const isEdit = url.startsWith('/api/edits')
    if (isEdit) tries.push(headers['idempotency-key'])
    if (url.startsWith('/api/events'))
      streams.add(response.on('close', () => streams.delete(response)))
    // Chromium silently repeats a request that fails on a used connection, which would hide a fault.
    response.shouldKeepAlive = false

    const send = () =>
      new Promise((resolve, reject) => {
        const upstream = forward(new URL(url, target), { method, headers, agent: false }, resolve)
        request.pipe(upstream.on('error', reject))
      })
    const relay = (answer) => {
      response.writeHead(answer.statusCode, { ...answer.headers, connection: 'close' })
      pipeline(answer, response, () => {})
    }
    const fault = choose(url) || (isEdit && forEdits.shift()) || pass
    await Promise.resolve(fault({ send, relay, response })).catch(() => response.destroy())
  })

  /** From now on, `next(url)` gives each request's fault, if any. Open connections are broken. */
  const spoil = (next) => {
    choose = next
    server.closeAllConnections()
  }

  /** Holds back the answer to the next edit, and to any other try of it, once the server has given it. */
  const holdAnswer = () => {
    let arrive, release
    const arrived = new Promise((resolve) => (arrive = resolve))
    const released = new Promise((resolve) => (release = resolve)).then(() => (forEdits.length = 0))
    const fault = async ({ send, relay }) => {
      forEdits.push(fault)
      const answer = await send()
      arrive()
      await released
      relay(answer)
    }
    forEdits.push(fault)
    return { arrived, release }
  }

  return {
    url: await listen(server),
    tries,
    streams,
    spoil,
    holdAnswer,
    goDown: () => spoil(() => drop),
    comeUp: (next = target) => {
      target = next
      choose = () => undefined
    },
    /** Spoils the next tries of edits, one with each fault. */
    spoilEdits: (...faults) => void forEdits.push(...faults),
  }
}
