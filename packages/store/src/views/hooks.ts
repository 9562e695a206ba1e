import { assertFunction } from '../core/assert.ts'
import type { Options, Readable } from '../core/types.ts'

/** Gives what the selector makes of the source, and renders again when that changes. */
export type UseSelector = <S, A = never>(
  selector: (state: S) => A,
  source: Readable<S>,
  options?: Options<NoInfer<A>>,
) => A

/** The hooks that follow from `useSelector`. */
export interface Hooks {
  useState: <S>(source: Readable<S>, options?: Options<NoInfer<S>>) => S
  createStateHook: <S>(getSource: () => Readable<S>) => (options?: Options<S>) => S
  createSelectorHook: <S>(
    getSource: () => Readable<S>,
  ) => <A = never>(selector: (state: S) => A, options?: Options<NoInfer<A>>) => A
}

const identity = <S>(state: S): S => state

/** Builds the other hooks of an adapter on its `useSelector`, and on its `useState` if it has its own. */
export const createHooks = (
  useSelector: UseSelector,
  useState: Hooks['useState'] = (source, options) => useSelector(identity, source, options),
): Hooks => ({
  useState,
  createStateHook: (getSource) => {
    assertFunction(getSource, 'getSource')
    return function useBoundState(options) {
      return useState(getSource(), options)
    }
  },
  createSelectorHook: (getSource) => {
    assertFunction(getSource, 'getSource')
    return function useBoundSelector(selector, options) {
      return useSelector(selector, getSource(), options)
    }
  },
})
