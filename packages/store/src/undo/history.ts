import { deepEqual } from './deep-equal.ts'

/** One recorded `apply`. */
export interface Edit {
  isRefused?: boolean
}

/** A stretch of recorded edits with nobody else's in between. */
export interface Patch<S> {
  before: S
  after: S
  edits: Edit[]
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

/** Adds a patch. From `start` on, one that goes on from the last is merged with it. */
export const extend = <S>(step: Step<S>, patch: Patch<S>, start = 0): Step<S> => {
  const last = step[step.length - 1]
  if (step.length <= start || !Object.is(last!.after, patch.before)) return [...step, patch]
  const merged = {
    before: last!.before,
    after: patch.after,
    edits: [...last!.edits, ...patch.edits],
  }
  return [...step.slice(0, -1), ...(deepEqual(merged.before, merged.after) ? [] : [merged])]
}

/** Cuts the draft down to its first patches. */
export const truncate = <S>(history: History<S>, length: number): History<S> => ({
  ...history,
  draft: history.draft.slice(0, length),
  groups: history.groups.map(({ id, start }) => ({ id, start: Math.min(start, length) })),
})

/** Makes a step of the draft, unless it comes to nothing. */
export const close = <S>(history: History<S>, limit: number): History<S> => {
  const step = history.draft.reduce<Step<S>>((merged, patch) => extend(merged, patch), [])
  const closed = { ...truncate(history, 0), transaction: undefined, time: undefined }
  if (!step.length) return closed
  const done = [...history.done, step]
  return { ...closed, done: done.slice(Math.max(0, done.length - limit)), undone: [] }
}

/** Drops the steps of which a server has refused every edit. Their changes could only be someone else's. */
export const withoutRefused = <S>(history: History<S>): History<S> => {
  const stands = (step: Step<S>): boolean =>
    step.some(({ edits }) => edits.some((edit) => !edit.isRefused))
  return {
    ...(stands(history.draft) ? history : truncate(history, 0)),
    done: history.done.filter(stands),
    undone: history.undone.filter(stands),
  }
}
