import { deepEqual } from '../values/deep-equal.ts'
import { orElse } from '../values/or-else.ts'
import { changedKeys, itemOf, withItems } from '../values/walk.ts'
import { visitThree, type KeyOf, type Three, type Visit } from './collections.ts'
import type { Stretch } from './step.ts'
import { takeBack } from './take-back.ts'

/** A change that a server has made in reply to the user, who therefore owns it. */
export interface Amendment<S> {
  sent: S
  answered: S
}

/** A state with the answered values wherever it still has those that were sent. */
export const withAmendment = <S>(state: S, { sent, answered }: Amendment<S>, keyOf: KeyOf): S =>
  // A state that is nested too deeply gets its error from the undo, and not from a server's answer.
  orElse(() => takeBack(state, answered, sent, keyOf), state)

/** `after`, with the amended values wherever it differs from `before`. */
const whereTouched: Visit<unknown> = ([amended, before, after], collections, descend) => {
  if (!collections) return deepEqual(before, after) || deepEqual(amended, after) ? after : amended
  const { kind, all } = collections
  const items: [unknown, unknown][] = []
  for (const key of changedKeys(kind, all[1], all[2])) {
    const values = all.map((one) => itemOf(kind, one, key)) as Three
    // A field may come or go. A row that does so is no amended row.
    if (kind === 'object' || (values[0] !== undefined && values[2] !== undefined)) {
      items.push([key, descend(values)])
    }
  }
  const result = withItems(kind, all[2], items)
  if (result === all[2]) return after
  return Array.isArray(after) ? [...(result as Map<unknown, unknown>).values()] : result
}

const known = ([amended, before, after]: Three, isInCycle: boolean): [unknown] | undefined =>
  Object.is(before, after) || Object.is(amended, after) || isInCycle ? [after] : undefined

/** Takes into a stretch what an amendment changes at or below the values that the stretch touched. */
export const amend = <S>(
  stretch: Stretch<S>,
  amendment: Amendment<S>,
  keyOf: KeyOf,
): Stretch<S> => {
  const { before, after } = stretch
  const states: Three = [withAmendment(after, amendment, keyOf), before, after]
  const result = orElse(() => visitThree(states, keyOf, known, whereTouched) as S, after)
  return Object.is(result, after) ? stretch : { ...stretch, after: result }
}

/**
 * Gives a function that amends stretches, from the newest to the oldest. A value is amended in the
 * newest one that touched it, and in none before that.
 */
export const amendingBackwards = <S>(
  amendment: Amendment<S>,
  keyOf: KeyOf,
): ((stretch: Stretch<S>) => Stretch<S>) => {
  let rest = amendment
  return (stretch) => {
    if (deepEqual(rest.sent, rest.answered)) return stretch
    const amended = amend(stretch, rest, keyOf)
    const earlier = (): Amendment<S> => ({
      sent: takeBack(rest.sent, stretch.before, stretch.after, keyOf),
      answered: takeBack(rest.answered, stretch.before, amended.after, keyOf),
    })
    rest = orElse(earlier, rest)
    return amended
  }
}
