import type { Derivation } from '../protocol.ts'
import { internalsOf, isRoot } from '../core/internals.ts'
import type { IO, Readable, Store } from '../core/types.ts'
import { takesKey } from './containers.ts'

/** What a store holds in one state of its root. */
export interface Snapshot<S = unknown> {
  value: S
  /** For a part: the store itself, and what its whole holds. */
  within?: { part: Readable<unknown>; whole: Snapshot }
  /** Present if a lens threw, in which case there is no value. */
  failure?: { error: unknown }
}

/** A store made by `create` or with a `mirror`, and each part (of `at` or `focus`) on the way down from it. */
export interface Path {
  root: Store<unknown>
  parts: Readable<unknown>[]
}

/** The internals of a store in `Path['parts']`. Only those of `at` have a key. */
export const partInternals = (part: Readable<unknown>): Required<Derivation<unknown>> =>
  internalsOf(part) as Required<Derivation<unknown>>

/** Finds the way to a store. A foreign source has none, nor has `select` or `combine`. */
export const pathTo = (store: Readable<unknown>): Path | undefined => {
  const internals = internalsOf(store)
  if (isRoot(internals) || internals?.mirror) return { root: store as Store<unknown>, parts: [] }
  const above = internals?.whole && internals.lens && pathTo(internals.whole)
  return above ? { root: above.root, parts: [...above.parts, store] } : undefined
}

/** False for a part whose container is missing, as when the whole is `'Loading'`. */
export const hasPlace = ({ value, within, failure }: Snapshot): boolean => {
  if (!within) return !failure
  if (!hasPlace(within.whole)) return false
  if (value !== undefined) return true
  const internals = partInternals(within.part)
  const whole = within.whole.value
  if ('key' in internals) return takesKey(whole, internals.key)
  // A lens that reads `null` or `undefined` without throwing was written to cope with them.
  return whole === undefined || (typeof whole === 'object' && !(whole instanceof Error))
}

/** What a part holds, given what its whole does. `get` may take the place of the part's lens. */
export const snapshotOf = (
  part: Readable<unknown>,
  whole: Snapshot,
  get: (whole: unknown) => unknown = (state) => partInternals(part).lens.get(state),
): Snapshot => {
  if (whole.failure) return whole
  try {
    return { value: get(whole.value), within: { part, whole } }
  } catch (error) {
    return { value: undefined, failure: { error } }
  }
}

/** What the store at the end of a path holds in a state of its root. */
export const holdingIn = ({ parts }: Path, state: unknown): Snapshot =>
  parts.reduce<Snapshot>((whole, part) => snapshotOf(part, whole), { value: state })

/** Gives the way to what a store held when its root was created, unless that root is foreign. */
export const creationStateOf = (store: Readable<unknown>): IO<unknown> | undefined => {
  const internals = internalsOf(store)
  if (isRoot(internals)) return () => internals.initial_
  const ofWhole = internals?.whole && creationStateOf(internals.whole)
  if (!ofWhole || !internals.lens) return ofWhole
  return () => internals.lens!.get(ofWhole())
}
