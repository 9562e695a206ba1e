import { isThenable } from '../values/kinds.ts'

/**
 * Work on a storage, written like an async function with `yield` in the place of `await`. Unlike
 * one, it stays synchronous for as long as the storage does.
 */
export type Steps<A> = Generator<unknown, A, unknown>

/** Runs steps that handle their own errors. */
export const runSteps = (
  steps: Steps<void>,
  step: IteratorResult<unknown> = steps.next(),
): void => {
  while (!step.done && !isThenable(step.value)) step = steps.next(step.value)
  if (step.done) return
  Promise.resolve(step.value).then(
    (value) => runSteps(steps, steps.next(value)),
    (error: unknown) => runSteps(steps, steps.throw(error)),
  )
}
