import { deepEqual } from './deep-equal.ts'

/** A stretch of recorded edits with nobody else's in between. */
export interface Patch<S> {
  before: S
  after: S
  /** A server has yet to answer. Until then it is a single edit, and its states may be corrected. */
  isPending?: boolean
}

/** What one undo takes back, oldest first. It is never empty. */
export type Step<S> = readonly Patch<S>[]

/** A group that has not ended, and how many patches the draft had when it began. */
export interface OpenGroup {
  id: object
  start: number
}

/** A value, so that a store can hold it and a transaction roll it back. */
export interface History<S> {
  done: readonly Step<S>[]
  undone: readonly Step<S>[]
  /** The step that further edits may still join. While it has a patch, redo is not on offer. */
  draft: Step<S>
  groups: readonly OpenGroup[]
  /** Stands for the transaction that the draft was last edited in, until that is over. */
  transaction?: object | undefined
  /** When the draft was last edited, unless a group has ended since. */
  time?: number | undefined
}

/** Adds a patch. From `start` on, one that goes on from the last is merged with it, if both are settled. */
export const extend = <S>(step: Step<S>, patch: Patch<S>, start = 0): Step<S> => {
  const last = step[step.length - 1]
  if (patch.isPending) return [...step, patch]
  if (Object.is(patch.before, patch.after)) return step
  if (step.length <= start || last!.isPending || !Object.is(last!.after, patch.before)) {
    return [...step, patch]
  }
  const merged = { before: last!.before, after: patch.after }
  return [...step.slice(0, -1), ...(deepEqual(merged.before, merged.after) ? [] : [merged])]
}

const compact = <S>(step: Step<S>): Step<S> =>
  step.reduce<Step<S>>((merged, patch) => extend(merged, patch), [])

/** What a step comes to if all of its pending edits are accepted. */
export const outcomeOf = <S>(step: Step<S>): Step<S> =>
  compact(step.map(({ before, after }) => ({ before, after })))

/** Cuts the draft down to its first patches. */
export const truncate = <S>(history: History<S>, length: number): History<S> => ({
  ...history,
  draft: history.draft.slice(0, length),
  groups: history.groups.map(({ id, start }) => ({ id, start: Math.min(start, length) })),
})

/** Makes a step of the draft, unless it comes to nothing. */
export const close = <S>(history: History<S>, limit: number): History<S> => {
  const closed = { ...truncate(history, 0), transaction: undefined, time: undefined }
  if (!outcomeOf(history.draft).length) return closed
  const done = [...history.done, compact(history.draft)]
  return { ...closed, done: done.slice(Math.max(0, done.length - limit)), undone: [] }
}

/** Merges the edits that a server has accepted, and drops the steps of which it has refused all. */
export const tidy = <S>(history: History<S>): History<S> => {
  const standing = (steps: readonly Step<S>[]): Step<S>[] =>
    steps.map(compact).filter((step) => step.length)
  return {
    // The draft keeps its patches where they are, since groups count them.
    ...(compact(history.draft).length ? history : truncate(history, 0)),
    done: standing(history.done),
    undone: standing(history.undone),
  }
}
