import type { IncomingMessage, RequestListener } from 'node:http'
import { json } from 'node:stream/consumers'
import { setTimeout } from 'node:timers/promises'

interface Account {
  id: number
  first_name: string
  last_name: string
  role: 'admin' | 'member'
  picture?: string
}

type Answer = [status: number, body: object]

const MAX_MEMBERS = 10

/** Long enough for the loading and saving states to be seen. */
const LATENCY_MS = 250

const SEED: readonly Account[] = [
  { id: 1, first_name: 'Maya', last_name: 'Okafor', role: 'member', picture: '/pictures/sun.svg' },
  { id: 2, first_name: 'Root', last_name: 'Admin', role: 'admin' },
  { id: 3, first_name: 'Jonas', last_name: 'Berg', role: 'member', picture: '/pictures/peak.svg' },
  { id: 4, first_name: 'Inès', last_name: 'Duval', role: 'member', picture: '/pictures/wave.svg' },
  { id: 5, first_name: 'Kenji', last_name: 'Sato', role: 'member' },
]

const trimmed = (value: unknown): string => (typeof value === 'string' ? value.trim() : '')

/** Stands in for a back end: it lists and adds accounts, and keeps them in memory. */
export const createApi = (): RequestListener => {
  const accounts = [...SEED]

  const add = (body: unknown): Answer => {
    const fields: Record<string, unknown> = Object(body)
    const first_name = trimmed(fields.first_name)
    const last_name = trimmed(fields.last_name)
    if (!first_name || !last_name) return [400, { message: 'Both names are required.' }]
    if (accounts.filter(({ role }) => role === 'member').length >= MAX_MEMBERS) {
      return [409, { message: `The limit of ${MAX_MEMBERS} users has been reached.` }]
    }
    const account: Account = { id: accounts.length + 1, first_name, last_name, role: 'member' }
    accounts.push(account)
    return [201, account]
  }

  const answer = async (request: IncomingMessage): Promise<Answer> => {
    await setTimeout(LATENCY_MS)
    if (request.headers['x-outage'] === 'true') return [503, { message: 'The API is down.' }]
    if (request.method === 'GET') return [200, accounts]
    if (request.method !== 'POST') return [405, { message: 'Use GET or POST.' }]
    return json(request).then(add, () => [400, { message: 'The body must be JSON.' }])
  }

  return async (request, response) => {
    const [status, body] = await answer(request)
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
    response.end(JSON.stringify(body))
  }
}
