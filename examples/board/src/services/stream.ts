import { at, combine, create, watch, type IO } from '@carafe/store'
import { receive, type Changes } from '../state/board.ts'
import { confirmed, isOnline, shown } from '../store.ts'
import { cursorOf } from './send.ts'

const RETRY_MS = 1000
/** The server speaks every ten seconds, so a line that is silent for this long is dead. */
const SILENCE_MS = 25_000

const link = at(confirmed, 'link')

/** Catches up, and then hears the server's pushes. It resolves once the signal has stopped it. */
const listen = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => {
    let events: EventSource
    let timer: number

    const after = (delay: number, next: IO<void>): void => {
      clearTimeout(timer)
      timer = window.setTimeout(next, delay)
    }

    // The browser's own retry would ask with the old version, and gives up after a bad status.
    const reconnect = (): void => {
      events.close()
      after(RETRY_MS, connect)
      link.apply(() => 'Offline')()
    }

    const connect = (): void => {
      events = new EventSource(`/api/events?${cursorOf(confirmed.read())}`)
      after(SILENCE_MS, reconnect)
      events.onopen = shown.retry()
      events.onerror = reconnect
      events.onmessage = ({ data }) => {
        const changes = JSON.parse(data) as Changes
        after(SILENCE_MS, reconnect)
        confirmed.apply(receive(changes))()
        if (confirmed.read().version < changes.version) reconnect()
        else link.apply(() => (changes.hasMore ? 'Loading' : 'Live'))()
      }
    }

    signal.throwIfAborted()
    connect()
    signal.onabort = () => {
      events.close()
      clearTimeout(timer)
      resolve()
    }
  })

/**
 * Follows the server. The tab that has the lock holds the stream, and the rest hear through the
 * database. A hidden tab may be frozen at any moment, so it leaves the lock to one that is in view.
 */
export const followServer: IO<void> = () => {
  const isVisible = create(() => !document.hidden)()
  document.onvisibilitychange = () => isVisible.apply(() => !document.hidden)()

  let turn: AbortController | undefined
  watch(combine([isOnline, isVisible]), (conditions) => {
    turn?.abort()
    if (!conditions.every(Boolean)) return
    const { signal } = (turn = new AbortController())
    navigator.locks
      .request('board-events', { signal }, () => listen(signal))
      .catch((error: unknown) => signal.aborted || reportError(error))
  })()
}
