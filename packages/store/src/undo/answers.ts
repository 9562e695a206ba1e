// What a server's answers do to a history. It then holds nothing that was refused, neither as a
// change nor as the state to go back to.

import type { EditId } from '../protocol.ts'
import { findIndex, itemAt, queueOf, slice, toArray } from '../values/queue.ts'
import { amend, amendingBackwards, withAmendment, type Amendment } from './amend.ts'
import type { KeyOf } from './collections.ts'
import type { History, Reversal } from './history.ts'
import { isEmpty, settle, type PendingEdit, type Step, type Stretch } from './step.ts'
import type { Settings } from './types.ts'

/** What has become of a pending edit, in the states of the undoable store. */
export type Answer<S> =
  | ({ status: 'rebased' } & Stretch<S>)
  | { status: 'accepted'; amendment?: Amendment<S> | undefined }
  | { status: 'dropped' }

const indexIn = <S>({ pending }: Step<S>, id: EditId): number =>
  findIndex(pending, (edit) => edit.id === id)

/** A step with these edits in the place of the pending one at an index. */
const spliced = <S>(step: Step<S>, at: number, ...edits: PendingEdit<S>[]): Step<S> => ({
  ...step,
  pending:
    at || edits.length
      ? queueOf(toArray(step.pending, 0, at).concat(edits, toArray(step.pending, at + 1)))
      : slice(step.pending, 1),
})

/** Changes every step, wherever it is, and drops one from its stack if nothing is left of it. */
const mapSteps = <S>(history: History<S>, update: (step: Step<S>) => Step<S>): History<S> => {
  const standing = (steps: readonly Step<S>[]): Step<S>[] =>
    steps.map(update).filter((step) => !isEmpty(step))
  return {
    ...history,
    done: standing(history.done),
    undone: standing(history.undone),
    draft: history.draft.map(update),
    reversals: history.reversals.map((one) => ({ ...one, step: update(one.step) })),
  }
}

const stepsOf = <S>({ done, undone, draft, reversals }: History<S>): Step<S>[] => [
  ...done,
  ...undone,
  ...draft,
  ...reversals.map(({ step }) => step),
]

/** The edits that still wait were made on the state that was sent. From now on they build on the answer. */
const withLaterAmended = <S>(
  history: History<S>,
  amendment: Amendment<S>,
  keyOf: KeyOf,
): History<S> => {
  const update = ({ id, before, after }: PendingEdit<S>): PendingEdit<S> => ({
    id,
    before: withAmendment(before, amendment, keyOf),
    after: withAmendment(after, amendment, keyOf),
  })
  return mapSteps(history, (step) =>
    step.pending.size ? { ...step, pending: queueOf(toArray(step.pending).map(update)) } : step,
  )
}

/** Records the answer wherever its edit is. */
export const withAnswer = <S>(
  history: History<S>,
  id: EditId,
  answer: Answer<S>,
  { keyOf }: Settings<S>,
): History<S> => {
  const step = stepsOf(history).find((one) => indexIn(one, id) >= 0)
  if (!step) return history
  const at = indexIn(step, id)
  const replaced = (next: Step<S>): History<S> =>
    mapSteps(history, (one) => (one === step ? next : one))
  if (answer.status === 'dropped') return replaced(spliced(step, at))
  if (answer.status === 'rebased') {
    return replaced(spliced(step, at, { id, before: answer.before, after: answer.after }))
  }
  const edit = itemAt(step.pending, at)!
  const accepted = answer.amendment ? amend(edit, answer.amendment, keyOf) : edit
  const next = replaced({ ...spliced(step, at), settled: settle(step.settled, accepted, keyOf) })
  return accepted === edit
    ? next
    : withLaterAmended(next, { sent: edit.after, answered: accepted.after }, keyOf)
}

/**
 * Forgets a reversal that has been answered. The steps under it expect the state that it was to lead
 * to. If it has led to another, by the `amendment`, they learn that the difference is the user's own.
 */
export const withoutReversal = <S>(
  history: History<S>,
  { id, from }: Reversal<S>,
  amendment: Amendment<S> | undefined,
  { keyOf }: Settings<S>,
): History<S> => {
  const reversals = history.reversals.filter((one) => one.id !== id)
  if (!amendment || !from) return { ...history, reversals }
  const amendNext = amendingBackwards(amendment, keyOf)
  const backwards = <A>(items: readonly A[], update: (item: A) => A): A[] =>
    [...items].reverse().map(update).reverse()
  const update = (step: Step<S>): Step<S> => ({
    ...step,
    settled: backwards(step.settled, amendNext),
  })
  return {
    ...history,
    // Those that wait behind it have taken the next steps off the same stack.
    reversals: reversals.map((one) =>
      one.from === from ? { ...one, step: update(one.step) } : one,
    ),
    [from]: backwards(history[from], update),
  }
}
