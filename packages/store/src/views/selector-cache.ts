import type { Options } from '../core/types.ts'

/** What a selector last made of a state. Hooks of every kind remember in this way. */
export interface SelectorCache {
  /** Absent until there is a result. */
  selector: ((state: never) => unknown) | undefined
  options: Options<unknown> | undefined
  /** The state, or something that stands for it. */
  input: unknown
  selected: unknown
}

/**
 * Takes the place of a state that changed nothing. Storing each fresh state in thousands of old caches
 * would cost a fifth of an update, in the garbage collector's bookkeeping.
 */
const FORGOTTEN = {}

/**
 * Runs the selector unless the cache has its result for this input. A result that equals the last one
 * is that one, by identity. With `mayForget`, an input is not kept if its result is the very same value.
 */
export const selectCached = <S, A>(
  cache: SelectorCache,
  selector: (state: S) => A,
  state: S,
  input: unknown = state,
  mayForget?: boolean,
): A => {
  if (selector !== cache.selector || !Object.is(input, cache.input)) {
    const selected = selector(state)
    if (mayForget && Object.is(selected, cache.selected)) cache.input = FORGOTTEN
    else {
      if (!cache.selector || !cache.options?.equals?.(cache.selected, selected)) {
        cache.selected = selected
      }
      cache.selector = selector
      cache.input = input
    }
  }
  return cache.selected as A
}
