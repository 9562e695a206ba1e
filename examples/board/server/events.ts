import type { ServerResponse } from 'node:http'
import type { Cursor, Database } from './database.ts'

const ROWS_PER_EVENT = 2000
const HEARTBEAT_MS = 10_000

export interface Events {
  /** Sends a reader what it lacks, and then each change. */
  follow: (response: ServerResponse, cursor: Cursor) => void
  /** Tells the readers that there is more. */
  announce: () => void
}

/**
 * Server-sent events. Nothing is queued for a reader: it has a cursor, and gets its next event from
 * the database once it has taken the last. So a stalled one costs one event, until it is dropped.
 */
export const createEvents = (database: Database): Events => {
  const readers = new Set<() => void>()

  const follow = (response: ServerResponse, cursor: Cursor): void => {
    let isStalled = false

    const push = (evenIfEmpty = false): void => {
      if (response.writableNeedDrain) return
      const changes = database.changesSince(cursor, ROWS_PER_EVENT)
      if (!changes.rows.length && !evenIfEmpty) return
      cursor = { id: changes.id, version: changes.version }
      isStalled = false
      response.write(`data: ${JSON.stringify(changes)}\n\n`)
      if (changes.hasMore) push()
    }

    // An empty event tells a quiet line from a dead one.
    const heartbeat = setInterval(() => {
      if (isStalled && response.writableNeedDrain) return void response.destroy()
      isStalled = true
      push(true)
    }, HEARTBEAT_MS)

    response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
    response.on('drain', push).on('close', () => {
      clearInterval(heartbeat)
      readers.delete(push)
    })
    readers.add(push)
    push(true)
  }

  return { follow, announce: () => readers.forEach((push) => push()) }
}
