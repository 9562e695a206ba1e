import { assertFunction } from './assert.ts'
import { recordCommits, tellObservers } from './commits.ts'
import { holdingDelivery } from './delivery.ts'
import { runtime } from './runtime.ts'
import { isThenable } from '../values/kinds.ts'
import type { IO } from './types.ts'

const allOrNothing = <A>(effect: IO<A>): A => {
  const notices = recordCommits()
  const outer = runtime.journal
  const journal = (runtime.journal = outer ?? [])
  const earlierSteps = journal.length
  const earlierNotices = notices.length
  try {
    const result = effect()
    if (isThenable(result)) {
      throw TypeError(
        'The effect of a transaction must be synchronous. It returned a promise and was rolled back',
      )
    }
    return result
  } catch (error) {
    for (const undo of journal.splice(earlierSteps).reverse()) undo()
    notices.length = earlierNotices
    throw error
  } finally {
    runtime.journal = outer
    tellObservers()
  }
}

/**
 * Makes the updates of a synchronous effect all or nothing, across any number of stores. Listeners
 * hear once, at the end. If the effect throws, every store is as before.
 */
export const transaction = <A>(effect: IO<A>): IO<A> => {
  assertFunction(effect, 'effect')
  return () => holdingDelivery(() => allOrNothing(effect))
}
