import { assertFunction, assertOptions, assertSource } from '../core/assert.ts'
import type { Options, Readable } from '../core/types.ts'
import { derive } from './derive.ts'
import { anyDepth } from './stack.ts'

/**
 * A read-only store of what the selector makes of the source. The selector runs once per change of
 * the source, and a result that `equals` the last one is no change.
 */
export const select = <S, A = never>(
  // Until the selector is inferred `A` has its default, and any `equals` accepts `never`.
  source: Readable<S>,
  selector: (state: S) => A,
  options?: Options<NoInfer<A>>,
): Readable<A> => {
  assertSource(source, 'source')
  assertFunction(selector, 'selector')
  assertOptions(options)
  return derive(anyDepth, [source], (inputs) => selector(inputs[0] as S), options?.equals)
}
