import { isThenable } from '../../values/kinds.ts'

/**
 * Work on a storage, written like an async function with `yield` in the place of `await`. Unlike
 * one, it stays synchronous for as long as the storage does.
 */
export type Steps<A> = Generator<unknown, A, unknown>

/** Why a write was not made, or nothing if it was. */
export type Failure = { error: unknown } | undefined

/** Runs steps. Gives their result, or a promise of it if they have to wait. */
export const runSteps = <A>(steps: Steps<A>): A | Promise<A> => {
  const advance = (from: IteratorResult<unknown, A>): IteratorResult<unknown, A> => {
    let step = from
    while (!step.done && !isThenable(step.value)) step = steps.next(step.value)
    return step
  }
  const first = advance(steps.next())
  if (first.done) return first.value
  // One promise for all the steps: a chain of them would grow for as long as a link stays busy.
  return new Promise((resolve, reject) => {
    const wait = (step: IteratorResult<unknown, A>): void => {
      if (step.done) return resolve(step.value)
      Promise.resolve(step.value)
        .then(
          (value) => wait(advance(steps.next(value))),
          (error: unknown) => wait(advance(steps.throw(error))),
        )
        .catch(reject)
    }
    wait(first)
  })
}

/** Runs steps, and gives what they throw as a failure. */
export function* catching(steps: Steps<unknown>): Steps<Failure> {
  try {
    yield* steps
    return undefined
  } catch (error) {
    return { error }
  }
}
