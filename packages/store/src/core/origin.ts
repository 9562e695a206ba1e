import type { Reducer } from './types.ts'

/** Where a commit comes from, if the app did not make it: a storage, or a debugger's history. */
export type Origin = 'load' | 'time travel'

/** What a reducer tells the stores that it passes on its way to the root. */
interface Mark {
  origin?: Origin
  /** To be called if a server refuses the edit, so that undo forgets it. */
  onRefusal?: () => void
}

/** The key of a reducer's mark. Every copy of the package on a page knows it. */
export const MARK: unique symbol = /* @__PURE__ */ Symbol.for('carafe.1.mark')

export type Marked<S> = Reducer<S> & { [MARK]?: Mark | undefined }

/** Copies that know no mark look for these names, and pass on nothing else of a reducer. */
const NAMES: Record<Origin, string> = {
  load: '@@persist/load',
  'time travel': '@@devtools/travel',
}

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
    named<S>(NAMES[origin], () => state),
    { [MARK]: { origin } },
  )

/** Gives nothing for the app's own reducers. */
export const originOf = <S>(reducer: Marked<S>): Origin | undefined =>
  reducer[MARK]?.origin ??
  (Object.keys(NAMES) as Origin[]).find((key) => NAMES[key] === reducer.name)
