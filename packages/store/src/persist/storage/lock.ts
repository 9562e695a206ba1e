import { isFunction } from '../../values/kinds.ts'
import { runSteps, type Failure, type Steps } from './steps.ts'
import type { PersistStorage } from '../types.ts'

/** Whether the storage can keep other tabs from writing between a read and a write. */
export const hasLock = (storage: PersistStorage): boolean => isFunction(storage.withLock)

/** Runs steps under the storage's lock, if it has one. A lock that is refused is a failed write. */
export function* underLock(
  storage: PersistStorage,
  key: string,
  steps: Steps<Failure>,
): Steps<Failure> {
  if (!hasLock(storage)) return yield* steps
  let outcome: Promise<Failure> | undefined
  let refusal: unknown
  try {
    yield storage.withLock!(key, () =>
      (outcome ??= new Promise((resolve) => resolve(runSteps(steps)))).then(
        () => {},
        () => {},
      ),
    )
  } catch (error) {
    refusal = error
  }
  if (outcome) return (yield outcome) as Failure
  return { error: refusal ?? TypeError('storage.withLock must run its work, and return a promise') }
}
