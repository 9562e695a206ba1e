import { KEY, type Root } from '../protocol.ts'
import { assertFunction } from './assert.ts'
import { deliver, enqueue } from './delivery.ts'
import { runtime } from './runtime.ts'
import { subscriber } from './subscription.ts'
import type { IO, Reducer, Store } from './types.ts'

/**
 * Describes a store. Each run makes an independent one.
 *
 * @example
 * const counter = create(() => 0)()
 * counter.apply((count) => count + 1)()
 */
export const create = <S>(initial: IO<S>): IO<Store<S>> => {
  assertFunction(initial, 'initial')
  return () => {
    const state = initial()
    const root: Root<S> = { state, initial_: state, listeners_: new Set(), runs_: 0 }
    const read = (): S => root.state
    return {
      [KEY]: root,
      read,
      subscribe: subscriber(root, read),
      apply: (reducer: Reducer<S>) => {
        assertFunction(reducer, 'reducer')
        return () => {
          const before = root.state
          if (runtime.inside_) throw Error('apply inside a ' + runtime.inside_)
          runtime.inside_ = 'reducer'
          try {
            root.state = reducer(before)
          } finally {
            runtime.inside_ = false
          }
          if (!Object.is(before, root.state)) enqueue(root)
          runtime.commit_?.(root, reducer, before)
          deliver()
        }
      },
    }
  }
}
