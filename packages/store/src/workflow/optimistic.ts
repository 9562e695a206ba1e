import { MARK } from '../protocol.ts'
import { assertFunction, assertStore, ensure } from '../core/assert.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { originOf } from '../core/origin.ts'
import type { IO, Reducer, Store } from '../core/types.ts'
import { derive } from '../derived/derive.ts'
import { sameItems } from '../derived/memoise.ts'
import { shallow } from '../derived/stack.ts'
import { runAttempts, tell, type Attempt } from './attempts.ts'
import { replay } from './guesses.ts'
import type { Change, Optimistic } from './optimistic-types.ts'
import { createShown } from './shown.ts'

const optionsOf = <T extends object>(options: T | undefined): Partial<T> => {
  ensure(typeof (options ?? {}) === 'object', 'options', 'an object')
  return options ?? {}
}

const open = <S>(confirmed: Store<S>): Optimistic<S> => {
  const { list, unsettled } = runAttempts(confirmed)
  const { state, noteGuess } = createShown(confirmed, list)

  /** Runs a guess on the shown state, and lists the attempt that is made of the change, if any. */
  const propose = (guess: Reducer<S>, toAttempt: (change: Change<S>) => Attempt<S> | false): void =>
    holdingDelivery(() => {
      let change: Change<S>
      // Inside a reducer, so that the rules for reducers hold for a guess.
      list.apply((all) => {
        const before = state.read()
        const attempt = toAttempt((change = { before, after: guess(before) }))
        if (!attempt) return all
        unsettled.add(attempt)
        tell([attempt], 'pending')
        return [...all, attempt]
      })()
      noteGuess({ reducer: guess, ...change! })
    })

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
        let listed: Attempt<S> | undefined
        try {
          propose(
            guess,
            () =>
              (listed = {
                guess,
                key,
                isConfirmed,
                resolve,
                reject,
                work: (signal) => work(signal),
              }),
          )
        } catch (error) {
          if (!listed) throw error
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

    const toAttempt = (guess: Reducer<S>, change: Change<S>): Attempt<S> => ({
      guess,
      batchesWith: coalesce ? store : undefined,
      work: (signal, batch) => {
        // An undo must not send the opposite of an edit that has been refused since.
        const isRevised = batch.some((one) => one.isRebased && one.guess[MARK]?.isReversal)
        if (coalesce || isRevised) {
          change = { before: confirmed.read(), after: replay(batch, confirmed.read()) }
        }
        const isMoot = isRevised && Object.is(change.before, change.after)
        return isMoot ? Promise.resolve() : send(change, signal)
      },
      reject: (error) => onError(error, change),
    })

    const store: Store<S> = {
      ...state,
      apply: (guess) => {
        assertFunction(guess, 'reducer')
        // A load or time travel is no edit, and must not reach the server.
        if (originOf(guess)) return confirmed.apply(guess)
        return () =>
          propose(
            guess,
            (change) => !Object.is(change.before, change.after) && toAttempt(guess, change),
          )
      },
    }
    return store
  }

  return {
    ...state,
    attempt,
    writable,
    pending: derive(
      shallow,
      [list],
      ([all]) => (all as Attempt<S>[]).map(({ key }) => key),
      sameItems,
    ),
    cancel: list.apply(() => []),
  }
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
