import type { Marked } from '../protocol.ts'
import { onRollback } from '../core/phase.ts'

/** What an attempt shows until it has settled. */
export interface Guess<S> {
  guess: Marked<S>
  isConfirmed?: ((state: S) => boolean) | undefined
  /** Present once the work has started. */
  controller?: AbortController
  /** True from the first confirmed state for which `isConfirmed` held. */
  isEchoed?: boolean
}

/** Whether the server has pushed what was guessed: in this confirmed state, or in an earlier one. */
export const isEchoed = <S>(entry: Guess<S>, confirmed: S): boolean => {
  try {
    if (!entry.isEchoed && entry.controller && entry.isConfirmed?.(confirmed)) {
      entry.isEchoed = true
      onRollback(() => (entry.isEchoed = false))
    }
  } catch {
    // It may look into a row that has yet to arrive.
  }
  return !!entry.isEchoed
}

/** Applies the guesses that are still needed to a confirmed state. One that throws is passed over. */
export const replay = <S>(guesses: readonly Guess<S>[], confirmed: S): S =>
  guesses.reduce((state, entry) => {
    try {
      return isEchoed(entry, confirmed) ? state : entry.guess(state)
    } catch {
      return state
    }
  }, confirmed)
