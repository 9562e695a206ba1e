import { MARK, type Fate, type Marked } from '../protocol.ts'
import { standingFor } from '../core/origin.ts'
import type { Reducer } from '../core/types.ts'
import { deepEqual } from './deep-equal.ts'
import type { Patch } from './history.ts'

/**
 * Wraps a reducer so that its first run fills a patch in. An optimistic `writable` further on tells
 * the wrapper what becomes of the edit, and the patch follows: it then holds nothing that a server
 * has refused, neither as its change nor as the state to go back to.
 */
export const track = <S>(
  reducer: Marked<S>,
  patch: Patch<S>,
  onSettled: (patch: Patch<S>) => void,
): Reducer<S> => {
  /** False between runs that are mere replays. */
  let isDue = true

  const tracked: Marked<S> = standingFor(reducer, (before: S) => {
    if (!isDue) return reducer(before)
    isDue = false
    // This stands if the reducer throws.
    patch.before = patch.after = before
    return (patch.after = reducer(before))
  })

  // Where one door is opened on another, both have to hear.
  const outer = reducer[MARK]
  const onFate = (fate: Fate): void => {
    outer?.onFate?.(fate)
    patch.isPending = fate === 'pending' || fate === 'rebased'
    isDue = fate === 'rebased'
    if (patch.isPending) return
    if (fate === 'dropped' || deepEqual(patch.before, patch.after)) patch.after = patch.before
    onSettled(patch)
  }
  tracked[MARK] = { ...outer, onFate }
  return tracked
}
