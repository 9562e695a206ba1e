import { assertSource, ensure, isSource } from '../core/assert.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Readable } from '../core/types.ts'
import { derive } from './derive.ts'
import { anyDepth } from './stack.ts'

type Sources = readonly Readable<unknown>[] | [] | { [key: PropertyKey]: Readable<unknown> }

/** One read-only store of several stores' states, in an object or a tuple of the same shape. */
export const combine = <T extends Sources | { [K in keyof T]: Readable<unknown> }>(
  sources: T,
): Readable<{ -readonly [K in keyof T]: T[K] extends Readable<infer S> ? S : never }> => {
  const isTuple = Array.isArray(sources)
  ensure(
    isTuple || (isPlainObject(sources) && !isSource(sources)),
    'sources',
    'an object or an array of stores',
  )
  const keys = isTuple ? [...sources.keys()] : Reflect.ownKeys({ ...sources })
  const stores = keys.map((key) => {
    const source = sources[key as keyof T]
    assertSource(source, `sources[${String(key)}]`)
    return source as Readable<unknown>
  })
  return derive(anyDepth, stores, (inputs) =>
    isTuple ? [...inputs] : Object.fromEntries(keys.map((key, index) => [key, inputs[index]])),
  ) as never
}
