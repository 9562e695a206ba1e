import { isEmpty, join, NO_STEP, outcomeOf, type Step } from './step.ts'
import type { Settings } from './types.ts'

export type Stack = 'done' | 'undone'

/** A group that has not ended, and the index of the draft's section with which it began. */
export interface OpenGroup {
  id: object
  start: number
}

/** A step that is being taken back, which a server's answers to its edits may still change. */
export interface Reversal<S> {
  id: object
  step: Step<S>
  /** Where the step was, unless it is a cancelled group. */
  from?: Stack | undefined
}

/** A value, so that a store can hold it and a transaction roll it back. */
export interface History<S> {
  done: readonly Step<S>[]
  undone: readonly Step<S>[]
  /**
   * The step that further edits may still join. While it has an edit, redo is not on offer. It is in
   * sections, since each open group may be cancelled alone, and edits go into the last.
   */
  draft: readonly Step<S>[]
  groups: readonly OpenGroup[]
  /** Those that a server has yet to answer, oldest first. */
  reversals: readonly Reversal<S>[]
  /** Stands for the transaction that the draft was last edited in, until that is over. */
  transaction?: object | undefined
  /** When the draft was last edited, unless a group has ended since. */
  time?: number | undefined
}

export const NO_HISTORY: History<never> = {
  done: [],
  undone: [],
  draft: [NO_STEP],
  groups: [],
  reversals: [],
}

export const hasDraft = <S>({ draft }: History<S>): boolean => !draft.every(isEmpty)

/** Empties the draft's sections from `start` on. Open groups go on. */
export const truncate = <S>(history: History<S>, start: number): History<S> => ({
  ...history,
  draft: history.draft.map((section, at) => (at < start ? section : NO_STEP)),
})

/** Joins the sections that no open group keeps apart any longer. */
export const tidy = <S>(history: History<S>, { keyOf }: Settings<S>): History<S> => {
  const start = Math.max(0, ...history.groups.map((group) => group.start))
  const { draft } = history
  return { ...history, draft: [...draft.slice(0, start), join(draft.slice(start), keyOf)] }
}

/** Makes a step of the draft, unless it comes to nothing whatever a server says. */
export const close = <S>(history: History<S>, { limit, keyOf }: Settings<S>): History<S> => {
  const step = join(history.draft, keyOf)
  const closed = { ...truncate(history, 0), transaction: undefined, time: undefined }
  if (isEmpty(step)) return closed
  const done = [...history.done, step]
  return {
    ...closed,
    done: done.slice(Math.max(0, done.length - limit)),
    undone: history.undone.length && !outcomeOf(step, keyOf).length ? history.undone : [],
  }
}
