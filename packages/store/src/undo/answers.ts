// What a server's answers do to a history. It then holds nothing that was refused, neither as a
// change nor as the state to go back to.

import type { EditId } from '../protocol.ts'
import { findIndex, itemAt, queueOf, slice, toArray } from '../values/queue.ts'
import { amend, amendingBackwards, type Amendment } from './amend.ts'
import type { History, Reversal } from './history.ts'
import { isEmpty, settle, type PendingEdit, type Step, type Stretch } from './step.ts'
import type { Settings } from './types.ts'

/** What has become of a pending edit, in the states of the undoable store. */
export type Answer<S> =
  | ({ status: 'rebased' } & Stretch<S>)
  | { status: 'accepted'; amendment?: Amendment<S> | undefined }
  | { status: 'dropped' }

const inStep = <S>(
  step: Step<S>,
  id: EditId,
  answer: Answer<S>,
  { keyOf }: Settings<S>,
): Step<S> => {
  const at = findIndex(step.pending, (edit) => edit.id === id)
  if (at < 0) return step
  const replaced = (...edits: PendingEdit<S>[]): Step<S>['pending'] =>
    at || edits.length
      ? queueOf(toArray(step.pending, 0, at).concat(edits, toArray(step.pending, at + 1)))
      : slice(step.pending, 1)

  if (answer.status === 'rebased') {
    return { ...step, pending: replaced({ id, before: answer.before, after: answer.after }) }
  }
  if (answer.status === 'dropped') return { ...step, pending: replaced() }
  const edit = itemAt(step.pending, at)!
  const accepted = answer.amendment ? amend(edit, answer.amendment, keyOf) : edit
  return { settled: settle(step.settled, accepted, keyOf), pending: replaced() }
}

/** Records the answer wherever its edit is, and drops a step if nothing is left of it. */
export const withAnswer = <S>(
  history: History<S>,
  id: EditId,
  answer: Answer<S>,
  settings: Settings<S>,
): History<S> => {
  const update = (step: Step<S>): Step<S> => inStep(step, id, answer, settings)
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
