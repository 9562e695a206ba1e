import { onRollback } from '../core/phase.ts'
import type { IO } from '../core/types.ts'

interface Result<A> {
  inputs: unknown[]
  value: A
}

export const sameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a === b || (a.length === b.length && a.every((item, at) => Object.is(item, b[at])))

/** Reads the inputs on every call, and computes again only when one of them has changed. */
export const memoise = <A>(
  readInputs: IO<unknown[]>,
  compute: (inputs: unknown[], last?: A) => A,
  equals?: (a: A, b: A) => boolean,
): IO<A> => {
  /** The last result, and then, until the next read, those that a rollback may have made current. */
  let results: Result<A>[] = []

  return () => {
    const inputs = readInputs()
    const known = results
    const [last] = known
    // After a rollback the old value has to come back by identity, or listeners would hear of it.
    let result = known.find((old) => sameItems(inputs, old.inputs))
    if (!result) {
      const value = compute(inputs, last?.value)
      result = { inputs, value: last && equals?.(last.value, value) ? last.value : value }
    }
    if (result !== last || known.length > 1) {
      onRollback(() => (results = results.concat(known)))
      results = [result]
    }
    return result.value
  }
}
