import { MARK, type Fate } from '../protocol.ts'
import { ensure } from '../core/assert.ts'
import { create } from '../core/create.ts'
import { holdingDelivery } from '../core/delivery.ts'
import { named } from '../core/origin.ts'
import { follow } from '../core/subscription.ts'
import type { Store, Unsubscribe } from '../core/types.ts'
import { isFunction } from '../values/kinds.ts'
import { isEchoed, replay, type Guess } from './guesses.ts'
import type { Answer, AttemptKey } from './optimistic-types.ts'

/** A guess, and the work that settles it. */
export interface Attempt<S> extends Guess<S> {
  key?: AttemptKey
  /** Waiting neighbours that have the same one go as a batch, with the first one's work and outcome. */
  batchesWith?: object | undefined
  work: (signal: AbortSignal, batch: Attempt<S>[]) => Answer<S>
  /** An attempt before it was refused while it waited. */
  isRebased?: boolean
  resolve?: () => void
  reject: (error: unknown) => void
}

/** The attempts that have not settled. In a store, so that a transaction rolls them back. */
export interface Attempts<S> {
  list: Store<readonly Attempt<S>[]>
  /** Every attempt has to be noted here as it enters the list, since a rollback tells nobody of it. */
  unsettled: Set<Attempt<S>>
}

export const tell = <S>(attempts: readonly Attempt<S>[], fate: Fate): void =>
  attempts.forEach(({ guess }) => guess[MARK]?.onFate?.(fate))

/** Does the work of the attempts in the list, from when they are committed to it until they leave. */
export const runAttempts = <S>(confirmed: Store<S>): Attempts<S> => {
  const list = create((): readonly Attempt<S>[] => [])()
  const unsettled = new Set<Attempt<S>>()
  let stopListening: Unsubscribe | undefined

  /** Runs the guesses that wait once more, without those just refused, for undo to take note. */
  const rebase = (): void => {
    const waiting = list.read().filter(({ controller, guess }) => !controller && guess[MARK])
    for (const attempt of waiting) attempt.isRebased = true
    tell(waiting, 'rebased')
    if (waiting.length) replay(list.read(), confirmed.read())
  }

  /** The guesses go and the answer comes in one commit. `outcome` throws if the work has failed. */
  const settle = (batch: Attempt<S>[], outcome: () => Awaited<Answer<S>>): void => {
    const { guess, controller, reject } = batch[0]!
    if (controller!.signal.aborted) return
    holdingDelivery(() => {
      for (const attempt of batch) unsettled.delete(attempt)
      list.apply((all) => all.filter((attempt) => unsettled.has(attempt)))()
      try {
        const answer = outcome()
        ensure(
          answer === undefined || isFunction(answer),
          'The result of work',
          'a reducer or undefined',
        )
        confirmed.apply(answer ?? named(guess.name, (state) => replay(batch, state)))()
        tell(batch, 'accepted')
        batch[0]!.resolve?.()
      } catch (error) {
        tell(batch, 'dropped')
        rebase()
        reject(error)
      }
    })
  }

  const start = (first: Attempt<S>): void => {
    const line = list.read().filter(({ key }) => key === first.key)
    if (line[0] !== first) return
    const end = first.batchesWith
      ? line.findIndex((next) => next.batchesWith !== first.batchesWith)
      : 1
    const batch = end < 0 ? line : line.slice(0, end)
    const controller = new AbortController()
    for (const attempt of batch) attempt.controller = controller
    // The shown state has to be worked out again.
    if (isEchoed(first, confirmed.read())) list.apply((all) => [...all])()

    new Promise<Awaited<Answer<S>>>((resolve) => resolve(first.work(controller.signal, batch)))
      .then(
        (answer) => settle(batch, () => answer),
        (error: unknown) =>
          settle(batch, () => {
            throw error
          }),
      )
      // A listener has thrown, which says nothing about the attempt.
      .catch(console.error)
  }

  // An echo counts even if nobody looks at the shown state while it is there.
  const noteEchoes = (): void => list.read().forEach((entry) => isEchoed(entry, confirmed.read()))

  follow(list, () => {
    const listed = new Set(list.read())
    const keys = new Set<AttemptKey>()
    if (listed.size) stopListening ??= follow(confirmed, noteEchoes)
    else stopListening = void stopListening?.()

    // Those that have left the list unsettled were cancelled or rolled back.
    for (const attempt of [...unsettled]) {
      if (listed.has(attempt)) continue
      unsettled.delete(attempt)
      tell([attempt], 'dropped')
      attempt.resolve?.()
      attempt.controller?.abort()
    }
    for (const attempt of listed) {
      if (!attempt.controller && !keys.has(attempt.key)) start(attempt)
      keys.add(attempt.key)
    }
  })

  return { list, unsettled }
}
