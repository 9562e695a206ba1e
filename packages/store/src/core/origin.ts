import { MARK, REDUCER_NAMES, type Origin, type Marked } from '../protocol.ts'
import type { Reducer } from './types.ts'

/**
 * Gives a fresh function of our own, never a user's, the name that DevTools shows. The name is set outright, because
 * compilers and some engines drop one that the language infers.
 */
export const named = <S>(name: string, step: Reducer<S>): Reducer<S> =>
  name ? Object.defineProperty(step, 'name', { value: name }) : step

/** Lets `step` stand for `reducer` on another store, such as a part's whole, with its name and mark. */
export const standingFor = <S, A>(reducer: Marked<A>, step: Marked<S>): Reducer<S> => {
  if (reducer[MARK]) step[MARK] = reducer[MARK]
  return named(reducer.name, step)
}

/** A reducer that puts a state from that origin in the place of the store's. */
export const replacement = <S>(origin: Origin, state: S): Reducer<S> =>
  Object.assign(
    named<S>(REDUCER_NAMES[origin], () => state),
    { [MARK]: { origin } },
  )

/** Gives nothing for the app's own reducers. */
export const originOf = <S>(reducer: Marked<S>): Origin | undefined =>
  reducer[MARK]?.origin ??
  (Object.keys(REDUCER_NAMES) as Origin[]).find((key) => REDUCER_NAMES[key] === reducer.name)
