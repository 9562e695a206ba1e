import type { Reducer } from './types.ts'

/** Where a commit comes from, if the app did not make it: a storage, or a debugger's history. */
export type Origin = 'load' | 'time travel'

/**
 * What becomes of an optimistic edit. It is `pending` until it is `accepted`, or `dropped` by a refusal
 * or a cancel. `rebased` says that an edit before it was refused, and that its next run is without that one.
 */
export type Fate = 'pending' | 'rebased' | 'accepted' | 'dropped'

/** What a reducer tells the stores that it passes on its way to the root. */
interface Mark {
  origin?: Origin
  /** Lets undo follow the edit. */
  onFate?: (fate: Fate) => void
  /** An undo or a redo, which has nothing to take back of an edit that was refused. */
  isReversal?: boolean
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
