import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { originOf } from '../core/origin.ts'
import type { IO, Store } from '../core/types.ts'
import { createAttempts, type Work } from './attempts.ts'
import type { Optimistic } from './types.ts'

const optionsOf = <T extends object>(options: T | undefined): Partial<T> => {
  ensure(typeof (options ?? {}) === 'object', 'options', 'an object')
  return options ?? {}
}

const open = <S>(confirmed: Store<S>): Optimistic<S> => {
  const { state, keys, propose, cancel } = createAttempts(confirmed)

  const attempt: Optimistic<S>['attempt'] = (guess, work, options) => {
    const { key, isConfirmed } = optionsOf(options)
    assertFunction(guess, 'guess')
    assertFunction(work, 'work')
    ensure(
      key === undefined || typeof key === 'string' || (typeof key === 'number' && !isNaN(key)),
      'key',
      'a string or a number',
    )
    if (isConfirmed !== undefined) assertFunction(isConfirmed, 'isConfirmed')
    return () =>
      new Promise((resolve, reject) => {
        const send: Work<S>['send'] = (_, signal) => work(signal)
        let isLogged = false
        try {
          propose(guess, { key, isConfirmed, send, resolve, reject }, () => (isLogged = true))
        } catch (error) {
          if (!isLogged) throw error
          // A listener has thrown. The work goes on, so the Task must not say that it has failed.
          console.error(error)
        }
      })
  }

  const writable: Optimistic<S>['writable'] = (send, options) => {
    const { coalesce, onError = (error: unknown) => console.error(error) } = optionsOf(options)
    assertFunction(send, 'send')
    assertFunction(onError, 'onError')
    ensure(typeof (coalesce ?? false) === 'boolean', 'coalesce', 'a boolean')

    const work: Work<S> = {
      isEdit: true,
      batchesWith: coalesce ? {} : undefined,
      send,
      reject: onError,
    }
    return {
      ...state,
      apply: (guess) => {
        assertFunction(guess, 'reducer')
        // A load or time travel is no edit, and must not reach the server.
        return originOf(guess) ? confirmed.apply(guess) : () => propose(guess, work)
      },
    }
  }

  return { ...state, attempt, writable, pending: keys, cancel }
}

/**
 * Shows edits before the server has confirmed them. The given store holds only what is confirmed, and
 * views read the result: the pending guesses, replayed on it. A guess that fails goes, and no other.
 *
 * @example
 * const shown = optimistic(confirmed)()
 * await shown.attempt(rename(id, title), (signal) => api.rename(id, title, signal))()
 */
export const optimistic = <S>(confirmed: Store<S>): IO<Optimistic<S>> => {
  assertStore(confirmed, 'confirmed')
  return () => open(confirmed)
}
