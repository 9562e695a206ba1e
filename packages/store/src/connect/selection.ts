import { assertFunction, assertOptions, assertSource } from '../internal/assert.ts'
import { follow } from '../internal/subscription.ts'
import { serverState } from '../internal/runtime.ts'
import type { IO, Options, Readable, Unsubscribe } from '../types.ts'

/** What one `useSelector` call keeps between renders, for as long as its source stays the same. */
export interface Selection<S> {
  /** Calls `wake` whenever the source may have changed. */
  subscribe: (wake: () => void) => Unsubscribe
  /**
   * Gives this render's two readers: of the current selection, and of the one to hydrate with.
   * Both return the last value by identity unless the selection has changed.
   */
  readers: <A>(selector: (state: S) => A, options?: Options<A>) => [IO<A>, IO<A>]
}

/** Makes the part of `useSelector` that is the same in every view layer. */
export const createSelection = <S>(source: Readable<S>): Selection<S> => {
  assertSource(source, 'source')
  let lastState: S
  let lastSelector: unknown
  let lastValue: unknown

  return {
    subscribe: (wake) => follow(source, wake),
    readers: <A>(selector: (state: S) => A, options?: Options<A>) => {
      assertFunction(selector, 'selector')
      assertOptions(options)
      const pick = (state: S): A => {
        if (selector !== lastSelector || !Object.is(state, lastState)) {
          const value = selector(state)
          if (!lastSelector || !options?.equals?.(lastValue as A, value)) lastValue = value
          lastState = state
          lastSelector = selector
        }
        return lastValue as A
      }
      return [() => pick(source.read()), () => pick(serverState(source))]
    },
  }
}
