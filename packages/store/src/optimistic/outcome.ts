// How a log tells undo what becomes of an edit. Undo asks by a mark on the edit's reducer.

import type { Reducer } from '../core/types.ts'
import { applyPatches } from '../patch/apply.ts'
import { diff } from '../patch/diff.ts'
import { MARK, type Marked, type Outcome } from '../protocol.ts'
import { orElse } from '../values/or-else.ts'
import type { Change } from './types.ts'

/** Never from inside a reducer, and `pending` before the `apply` returns. */
export const report = <S>(reducer: Marked<S>, outcome: Outcome<S>): void => {
  reducer[MARK]?.onOutcome?.(outcome)
  if (outcome.status !== 'rebased') reducer[MARK]?.onFate?.(outcome.status)
}

/** To be said before a reducer is run again without a refused edit. `report` then gives the result. */
export const announceRebase = <S>(reducer: Marked<S>): void => reducer[MARK]?.onFate?.('rebased')

/**
 * What an answer says of the change that was sent, apart from whatever else has reached the confirmed
 * state. It is worked out once, and only if undo asks.
 */
export const answerTo = <S>(
  { before, after }: Change<S>,
  answer: Reducer<S>,
): (() => { sent: S; answered: S }) => {
  // Where an answer leaves `before` alone, it may have nothing to say, or may have turned the change down.
  const combine = (): S => applyPatches<S>(diff(before, answer(before)))(answer(after))
  let known: { sent: S; answered: S } | undefined
  return () => (known ??= { sent: after, answered: orElse(combine, after) })
}
