// How a log tells undo what becomes of an edit. Undo asks by a mark on the edit's reducer.

import { MARK, type Marked, type Outcome } from '../protocol.ts'

/** Never from inside a reducer, and `pending` before the `apply` returns. */
export const report = <S>(reducer: Marked<S>, outcome: Outcome<S>): void => {
  reducer[MARK]?.onOutcome?.(outcome as Outcome)
  if (outcome.status !== 'rebased') reducer[MARK]?.onFate?.(outcome.status)
}

/** To be said before a reducer is run again without a refused edit. `report` then gives the result. */
export const announceRebase = <S>(reducer: Marked<S>): void => reducer[MARK]?.onFate?.('rebased')
