import { internalsOf } from '../core/runtime.ts'
import { shallowEqual } from '../core/shallow-equal.ts'
import type { Commit, Store } from '../core/types.ts'

/**
 * Whether a commit changed this store. A lens that picks keys builds a fresh object for every
 * update of the whole, so there, and only there, a shallowly equal state counts as the same.
 */
export const isChange = <S>(store: Store<S>, { before, after }: Commit<S>): boolean => {
  if (Object.is(before, after)) return false
  const internals = internalsOf(store)!
  if ('state' in internals) return true
  const { lens, whole } = internals
  const part = (): unknown => lens!.get(whole!.read())
  return Object.is(part(), part()) || !shallowEqual(before, after)
}
