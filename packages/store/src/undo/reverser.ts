import { named } from '../core/origin.ts'
import type { IO, Reducer, Store } from '../core/types.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { amend, type Amendment } from './amend.ts'
import { withAnswer, withoutReversal, type Answer } from './answers.ts'
import { close, type History, type Reversal, type Stack } from './history.ts'
import { isEmpty, NO_STEP, outcomeOf, reverse, withEdit, type Step, type Stretch } from './step.ts'
import type { Track } from './tracking.ts'
import type { Settings } from './types.ts'
import type { Writer } from './writer.ts'

export interface Reverser<S> {
  undo: IO<void>
  redo: IO<void>
  /** Takes back a step that is on neither stack, and leaves no step. */
  cancel: (step: Step<S>) => void
}

const OTHER: Record<Stack, Stack> = { done: 'undone', undone: 'done' }

/** Takes a history's steps back in the store. */
export const createReverser = <S>(
  store: Store<S>,
  history: Store<History<S>>,
  { inTurn, write }: Writer<S>,
  track: Track<S>,
  settings: Settings<S>,
): Reverser<S> => {
  const { keyOf, onConflict } = settings
  const change = (reducer: Reducer<History<S>>): void => history.apply(reducer)()

  /** How the state that a reversal has led to differs from the one that it was meant to. */
  const deviation = (
    answer: Answer<S>,
    made: Stretch<S>,
    step: Step<S>,
  ): Amendment<S> | undefined => {
    const sent = made.after
    if (answer.status === 'accepted') {
      return answer.amendment && { sent, answered: amend(made, answer.amendment, keyOf).after }
    }
    // The step was not taken back, but it is the user's own, and must not be reported as a conflict.
    return onConflict && !isEmpty(step) ? { sent, answered: made.before } : undefined
  }

  /** Applies the change that takes a step back, and puts that change on the other stack. */
  const perform = (name: string, step: Step<S>, made: Stretch<S>, from?: Stack): void => {
    const id = {}
    let answered = step
    const waiting = (): Reversal<S> | undefined =>
      history.read().reversals.find((one) => one.id === id)
    // While this waits behind the step's own edits, a refusal of one changes what there is to take back.
    const latest = (): Step<S> => waiting()?.step ?? answered

    // Persistence and optimistic updates may run the reducer again, on another state.
    const reducer = named<S>(name, (state) => {
      if (latest() === step && Object.is(state, made.before)) return made.after
      const [after] = reverse(state, outcomeOf(latest(), keyOf), !!(from && onConflict), keyOf) ?? [
        state,
      ]
      return after
    })

    const tracked = track(reducer, made, true, (editId, answer, edit) => {
      // A transaction has rolled it back, and its step is on the stack again.
      if (!waiting()) return
      change((past) => withAnswer(past, editId, answer, settings))
      if (answer.status === 'rebased') return
      answered = latest()
      const amendment = deviation(answer, edit, answered)
      change((past) => withoutReversal(past, { id, step, from }, amendment, settings))
    })

    write(tracked, (editId) =>
      change((past) => ({
        ...past,
        ...(from && {
          [OTHER[from]]: [...past[OTHER[from]], withEdit(NO_STEP, made, editId, keyOf)],
        }),
        ...(editId !== undefined && { reversals: [...past.reversals, { id, step, from }] }),
      })),
    )
  }

  /** Takes back the last step of a stack that changes anything. */
  const travel = (kind: 'undo' | 'redo', from: Stack): void => {
    const past = close(history.read(), settings)
    const steps = [...past[from]]
    const before = store.read()
    const shorten = (): void => change(() => ({ ...past, [from]: steps }))

    for (let step = steps.pop(); step; step = steps.pop()) {
      const stretches = outcomeOf(step, keyOf)
      const result = reverse(before, stretches, !!onConflict, keyOf)
      if (result && deepEqual(before, result[0])) continue
      shorten()
      if (!result) {
        const ends = [stretches[0]!.before, stretches[stretches.length - 1]!.after]
        // What waits to be redone is the undo of the user's step.
        if (kind === 'redo') ends.reverse()
        return onConflict!({ kind, before: ends[0]!, after: ends[1]! })
      }
      try {
        return perform(kind, step, { before, after: result[0] }, from)
      } catch (error) {
        // The store has refused the write, so the step is still to be taken back.
        if (Object.is(before, store.read())) change(() => past)
        throw error
      }
    }
    shorten()
  }

  return {
    undo: () => inTurn(() => travel('undo', 'done')),
    redo: () => inTurn(() => travel('redo', 'undone')),
    cancel: (step) => {
      const before = store.read()
      const [after] = reverse(before, outcomeOf(step, keyOf), false, keyOf)!
      if (!deepEqual(before, after)) perform('cancel', step, { before, after })
    },
  }
}
