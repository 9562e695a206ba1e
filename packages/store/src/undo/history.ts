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
  // Once a server has accepted an edit, the next one goes on from an equal copy of its result.
  if (step.length <= start || last!.isPending || !deepEqual(last!.after, patch.before)) {
    return [...step, patch]
  }
  const merged = { before: last!.before, after: patch.after }
  return [...step.slice(0, -1), ...(deepEqual(merged.before, merged.after) ? [] : [merged])]
}

const compact = <S>(step: Step<S>): Step<S> =>
  step.reduce<Step<S>>((merged, patch) => extend(merged, patch), [])

/** What a step comes to if all of its pending edits are accepted. */
export const outcomeOf = <S>(step: Step<S>): Step<S> =>
  compact(step.flatMap(({ before, after }) => (deepEqual(before, after) ? [] : { before, after })))

/** Cuts the draft down to its first patches. */
export const truncate = <S>(history: History<S>, length: number): History<S> => ({
  ...history,
  draft: history.draft.slice(0, length),
  groups: history.groups.map(({ id, start }) => ({ id, start: Math.min(start, length) })),
})

/** Where the innermost open group begins. Nothing is merged across that, since it may be cancelled. */
export const innermostStart = <S>({ groups }: History<S>): number =>
  Math.max(0, ...groups.map(({ start }) => start))

/** Makes a step of the draft, unless it comes to nothing whatever a server says. */
export const close = <S>(history: History<S>, limit: number): History<S> => {
  const step = compact(history.draft)
  const closed = { ...truncate(history, 0), transaction: undefined, time: undefined }
  if (!step.length) return closed
  const done = [...history.done, step]
  return {
    ...closed,
    done: done.slice(Math.max(0, done.length - limit)),
    undone: outcomeOf(step).length ? [] : history.undone,
  }
}

/** Merges a patch that has settled with its neighbours, and drops its step if nothing is left of that. */
export const tidy = <S>(history: History<S>, settled: Patch<S>): History<S> => {
  const tidied = (step: Step<S>): Step<S> => (step.includes(settled) ? compact(step) : step)
  const standing = (steps: readonly Step<S>[]): Step<S>[] =>
    steps.map(tidied).filter((step) => step.length)
  const start = innermostStart(history)
  return {
    ...history,
    draft: [...history.draft.slice(0, start), ...tidied(history.draft.slice(start))],
    done: standing(history.done),
    undone: standing(history.undone),
  }
}
