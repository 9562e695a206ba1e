import { assertFunction, assertSource } from '../core/assert.ts'
import { inTransaction } from '../core/phase.ts'
import { follow } from '../core/subscription.ts'
import type { IO, Readable, Task, Unsubscribe } from '../core/types.ts'
import { reasonOf, signalOf } from './signal.ts'
import type { AbortOptions } from './types.ts'

/** Resolves with the first state, from the current one on, that passes the type guard. */
export function waitFor<S, A extends S>(
  source: Readable<S>,
  predicate: (state: S) => state is A,
  options?: AbortOptions,
): Task<A>
/**
 * Resolves with the first state, from the current one on, that passes the predicate. Rejects with
 * the signal's reason, or with what the predicate or a selector throws.
 *
 * @example
 * await waitFor(session, (state) => state !== 'Loading', { signal })()
 */
export function waitFor<S>(
  source: Readable<S>,
  predicate: (state: S) => boolean,
  options?: AbortOptions,
): Task<S>
export function waitFor<S>(
  source: Readable<S>,
  predicate: (state: S) => boolean,
  options?: AbortOptions,
): Task<S> {
  assertSource(source, 'source')
  assertFunction(predicate, 'predicate')
  const signal = signalOf(options)
  return () =>
    new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(reasonOf(signal))
      let stop: Unsubscribe | undefined

      const finish = (settle: IO<void>): void => {
        settle()
        signal?.removeEventListener('abort', abort)
        stop?.()
        stop = undefined
      }
      const abort = (): void => finish(() => reject(reasonOf(signal!)))
      const check = (): void => {
        if (!stop) return
        // What a transaction has done so far may yet be rolled back.
        if (inTransaction()) return queueMicrotask(check)
        try {
          const state = source.read()
          if (predicate(state)) finish(() => resolve(state))
        } catch (error) {
          finish(() => reject(error))
        }
      }

      stop = follow(source, check)
      signal?.addEventListener('abort', abort)
      check()
    })
}
