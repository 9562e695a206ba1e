import { assertSource } from '../core/assert.ts'
import { inTransaction } from '../core/phase.ts'
import { follow } from '../core/subscription.ts'
import type { IO, Readable, Unsubscribe } from '../core/types.ts'
import { signalOf } from './signal.ts'
import type { AbortOptions } from './types.ts'

interface Request<S> {
  resolve: (result: IteratorResult<S, undefined>) => void
  reject: (error: unknown) => void
}

const NOTHING_YET = {}

/** Hermes has no `Symbol.asyncIterator`. There Babel looks for the string, and esbuild for the symbol. */
const asyncIterable = <S>(start: IO<AsyncIterator<S>>): AsyncIterable<S> =>
  ({
    '@@asyncIterator': start,
    [Symbol.asyncIterator ?? Symbol.for('Symbol.asyncIterator')]: start,
  }) as unknown as AsyncIterable<S>

// Not an async generator, whose `return` would have to wait for the next change.
const iterate = <S>(source: Readable<S>, signal?: AbortSignal): AsyncIterator<S> => {
  const requests: Request<S>[] = []
  let last: unknown = NOTHING_YET
  let stop: Unsubscribe | undefined
  let ended = false

  const end = (): void => {
    ended = true
    last = NOTHING_YET
    for (const { resolve } of requests.splice(0)) resolve({ done: true, value: undefined })
    signal?.removeEventListener('abort', end)
    stop?.()
    stop = undefined
  }

  // Waiting for the end of the running code lets a burst of updates count as one.
  const answerSoon = (): void => {
    if (requests.length) queueMicrotask(answer)
  }

  const answer = (): void => {
    if (ended || signal?.aborted) return end()
    if (!requests.length) return
    try {
      if (!stop) {
        stop = follow(source, answerSoon)
        signal?.addEventListener('abort', end)
      }
      // What a transaction has done so far may yet be rolled back.
      if (inTransaction()) return answerSoon()
      const value = source.read()
      if (Object.is(value, last)) return
      last = value
      requests.shift()?.resolve({ done: false, value })
    } catch (error) {
      requests.shift()?.reject(error)
      end()
    }
  }

  const iterator: AsyncIterator<S> & AsyncIterable<S> = {
    next: () =>
      new Promise((resolve, reject) => {
        requests.push({ resolve, reject })
        answer()
      }),
    return: () => {
      end()
      return Promise.resolve({ done: true, value: undefined })
    },
    ...asyncIterable(() => iterator),
  }
  return iterator
}

/**
 * The current state, then the newest one each time the loop asks and there has been a change.
 * Nothing is buffered. An abort ends the loop without an error.
 *
 * @example
 * for await (const draft of changes(drafts, { signal })) await upload(draft)
 */
export const changes = <S>(source: Readable<S>, options?: AbortOptions): AsyncIterable<S> => {
  assertSource(source, 'source')
  const signal = signalOf(options)
  return asyncIterable(() => iterate(source, signal))
}
