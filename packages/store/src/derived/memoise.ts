import { runtime } from '../core/runtime.ts'
import type { IO } from '../core/types.ts'
import { currentPass, runCheck } from './stack.ts'

interface Result<A> {
  inputs: unknown[]
  value: A
}

/**
 * Reads the inputs on every call, and computes again only when one of them has changed. Checking once
 * per pass keeps a ladder of diamonds linear with no version numbers, which foreign sources lack.
 */
export const memoise = <A>(
  readers: readonly IO<unknown>[],
  compute: (inputs: unknown[]) => A,
  equals?: (a: A, b: A) => boolean,
): IO<A> => {
  let cache: Result<A> | undefined
  /** Results that a rollback may have made current again. They last until the next read. */
  let undone: Result<A>[] | undefined
  let checkedInPass = -1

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

  const check = (): void => {
    let inputs = cache ? undefined : ([] as unknown[])
    for (let index = 0; index < readers.length; index++) {
      const input = readers[index]!()
      if (inputs || !Object.is(input, cache!.inputs[index])) {
        inputs ??= cache!.inputs.slice()
        inputs[index] = input
      }
    }
    if (inputs || undone) replace(inputs ? resultFor(inputs) : cache)
    checkedInPass = currentPass()
  }

  return () => {
    if (checkedInPass !== currentPass()) runCheck(check)
    return cache!.value
  }
}
