import { assertFunction, assertOptions, assertSource } from '../core/assert.ts'
import { follow } from '../core/subscription.ts'
import { internalsOf, isRoot, serverState } from '../core/internals.ts'
import { noteViewFailure } from '../core/phase.ts'
import type { IO, Options, Readable, Unsubscribe } from '../core/types.ts'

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

/**
 * Takes the place of a state that changed nothing for a view. Storing each fresh state in thousands
 * of old selections would cost a fifth of an update, in the garbage collector's bookkeeping. Only a
 * root's state is forgotten, since other sources often wake with the same state again.
 */
const FORGOTTEN = {}

const currentState = <S>(source: Readable<S>): S => source.read()

/** Makes the part of `useSelector` that is the same in every view layer. */
export const createSelection = <S>(source: Readable<S>): Selection<S> => {
  assertSource(source, 'source')
  // Of all sources, only a store made by `create` holds its own state.
  const ofRoot = isRoot(internalsOf(source))
  let lastState: unknown
  let lastSelector: ((state: S) => unknown) | undefined
  let lastOptions: Options<unknown> | undefined
  let lastValue: unknown
  let waking = false
  /**
   * Whether the view made the last pick in answer to a wake. Then the selector and the value are
   * those of the screen, and not of a render that may never be committed.
   */
  let settled = false

  const pick = (state: S, selector: (state: S) => unknown, options?: Options<unknown>): unknown => {
    if (selector !== lastSelector || !Object.is(state, lastState)) {
      const value = selector(state)
      if (settled && ofRoot && Object.is(value, lastValue)) lastState = FORGOTTEN
      else {
        const isFirst = !lastSelector
        if (isFirst || !options?.equals?.(lastValue, value)) lastValue = value
        lastState = state
        lastSelector = selector
      }
    }
    return lastValue
  }

  return {
    subscribe: (wake) =>
      follow(source, () => {
        // Most updates change nothing for most views. Finding that out here is quicker than waking.
        try {
          if (settled) {
            const before = lastValue
            pick(source.read(), lastSelector!, lastOptions)
            if (Object.is(before, lastValue)) return
          }
        } catch {
          // The view meets the error when it reads.
        }
        settled = false
        waking = true
        try {
          wake()
        } finally {
          waking = false
        }
      }),
    readers: <A>(selector: (state: S) => A, options?: Options<A>) => {
      assertFunction(selector, 'selector')
      assertOptions(options)
      const reader = (read: (source: Readable<S>) => S) => (): A => {
        settled = false
        lastOptions = options as Options<unknown>
        try {
          pick(read(source), selector, lastOptions)
        } catch (error) {
          noteViewFailure()
          throw error
        }
        settled = waking
        return lastValue as A
      }
      return [reader(currentState), reader(serverState)]
    },
  }
}
