import { runtime } from '../internal/runtime.ts'
import type { IO } from '../types.ts'

// Nothing changes during one outermost read, so each store is checked once in it. That keeps a
// ladder of diamonds linear, with no version numbers, which a foreign source could not give.
let pass = 0
let depth = 0

/** Reads the inputs on every call, and computes again only when one of them has changed. */
export const memoise = <A>(
  readers: readonly IO<unknown>[],
  compute: (inputs: unknown[]) => A,
  equals?: (a: A, b: A) => boolean,
): IO<A> => {
  let cache: { inputs: unknown[]; value: A } | undefined
  let checkedInPass = 0

  const recompute = (inputs: unknown[]): void => {
    const previous = cache
    const value = compute(inputs)
    cache = { inputs, value: previous && equals?.(previous.value, value) ? previous.value : value }
    // After a rollback, the old value has to come back by identity, or listeners would hear of it.
    if (previous) runtime.journal?.push(() => (cache = previous))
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
        if (inputs) recompute(inputs)
        checkedInPass = pass
      } finally {
        depth--
      }
    }
    return cache!.value
  }
}
