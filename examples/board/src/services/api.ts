import type { IO } from '@carafe/store'
import type { News } from '../state/board.ts'
import type { Edit } from '../state/edit.ts'
import { confirmed, network } from '../store.ts'

const RETRY_MS = 1000

/** Sends edits, and gives all the news that this window lacks, theirs included. */
export const postEdits = async (edits: Edit[], signal: AbortSignal): Promise<News> => {
  const { isSlow, isRefusing } = network.read()
  const response = await fetch(`/api/edits?since=${confirmed.read().version}`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      'x-slow': String(isSlow),
      'x-refuse': String(isRefusing),
    },
    body: JSON.stringify(edits),
    signal,
  }).catch((cause: unknown) => {
    throw new Error('The server could not be reached.', { cause })
  })
  if (!response.ok) throw new Error(await response.text())
  return (await response.json()) as News
}

const setLive = (isLive: boolean): void => network.apply((now) => ({ ...now, isLive }))()

/** Hears the server's pushes until the result is run. Each connection starts by catching up. */
export const listen = (onNews: (news: News) => void): IO<void> => {
  let events: EventSource
  let retry: number | undefined

  const hangUp = (): void => {
    events.close()
    clearTimeout(retry)
    setLive(false)
  }

  const connect = (): void => {
    events = new EventSource(`/api/events?since=${confirmed.read().version}`)
    events.onmessage = ({ data }) => {
      onNews(JSON.parse(data) as News)
      setLive(true)
    }
    // The browser's own retry would ask with the old version, and gives up after a bad status.
    events.onerror = () => {
      hangUp()
      retry = window.setTimeout(connect, RETRY_MS)
    }
  }

  connect()
  return hangUp
}
