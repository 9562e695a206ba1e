import { runtime } from '../internal/runtime.ts'
import type { IO } from '../types.ts'

// Nothing changes during one outermost read, so each store is checked once in it. That keeps a
// ladder of diamonds linear, with no version numbers, which a foreign source could not give.
let pass = 0
let depth = 0

interface Result<A> {
  inputs: unknown[]
  value: A
}

/** Reads the inputs on every call, and computes again only when one of them has changed. */
export const memoise = <A>(
  readers: readonly IO<unknown>[],
  compute: (inputs: unknown[]) => A,
  equals?: (a: A, b: A) => boolean,
): IO<A> => {
  let cache: Result<A> | undefined
  /** Results that a rollback may have made current again. They last until the next read. */
  let undone: Result<A>[] | undefined
  let checkedInPass = 0

  const resultFor = (inputs: unknown[]): Result<A> => {
    // After a rollback the old value has to come back by identity, or listeners would hear of it.
    const restored = undone?.find((old) =>
      inputs.every((input, at) => Object.is(input, old.inputs[at])),
    )
    if (restored) return restored
    const value = compute(inputs)
    return { inputs, value: cache && equals?.(cache.value, value) ? cache.value : value }
  }

  const replace = (result: Result<A> | undefined): void => {
    if (runtime.journal && cache) {
      const dropped = [cache, ...(undone ?? [])]
      runtime.journal.push(() => dropped.forEach((old) => (undone ??= []).push(old)))
    }
    cache = result
    undone = undefined
  }

  return () => {
    if (!depth) pass++
    if (checkedInPass !== pass) {
      depth++
      try {
        let inputs = cache ? undefined : ([] as unknown[])
        for (let index = 0; index < readers.length; index++) {
          const input = readers[index]!()
          if (inputs || !Object.is(input, cache!.inputs[index])) {
            inputs ??= cache!.inputs.slice()
            inputs[index] = input
          }
        }
        if (inputs || undone) replace(inputs ? resultFor(inputs) : cache)
        checkedInPass = pass
      } finally {
        depth--
      }
    }
    return cache!.value
  }
}
