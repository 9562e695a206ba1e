import { assertFunction, assertOptions } from '../core/assert.ts'
import type { IO, Options, Readable, Unsubscribe } from '../core/types.ts'
import { Subscriber } from './subscriber.ts'

/** What one `useSelector` call keeps between renders, for as long as its source stays the same. */
export interface Selection<S> {
  /** Calls `wake` whenever the selection may have changed. */
  subscribe: (wake: () => void) => Unsubscribe
  /**
   * Gives this render's two readers: of the current selection, and of the one to hydrate with.
   * Both return the last value by identity unless the selection has changed.
   */
  readers: <A>(selector: (state: S) => A, options?: Options<A>) => [IO<A>, IO<A>]
}

/** A `Subscriber` as two plain functions, at the cost of a few more objects for each hook call. */
export const createSelection = <S>(source: Readable<S>): Selection<S> => {
  const subscriber = new Subscriber(source)
  return {
    subscribe: (wake) => subscriber.subscribe(wake),
    readers: (selector, options) => {
      assertFunction(selector, 'selector')
      assertOptions(options)
      return [
        () => subscriber.select(selector, options),
        () => subscriber.select(selector, options, true),
      ]
    },
  }
}
