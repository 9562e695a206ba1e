import type { EditId } from '../protocol.ts'
import { deepEqual } from '../values/deep-equal.ts'
import { MAX_DEPTH } from '../values/depth.ts'
import { orElse } from '../values/or-else.ts'
import { push, queueOf, toArray, type Queue } from '../values/queue.ts'
import { changedKeys, commonKind, itemOf, kindOf } from '../values/walk.ts'
import type { KeyOf } from './collections.ts'
import { hasConflict } from './conflicts.ts'
import { takeBack } from './take-back.ts'

/** Recorded edits with nobody else's in between. */
export interface Stretch<S> {
  before: S
  after: S
  /** How many stretches it was folded from, if any. */
  weight?: number
  /** In folding, a value of it was found changed by someone else. */
  isOverwritten?: boolean
}

/** An edit that a server has yet to answer, under its id in the log that holds it. */
export interface PendingEdit<S> {
  id: EditId
  before: S
  after: S
}

/** What one undo takes back, oldest first. */
export interface Step<S> {
  settled: readonly Stretch<S>[]
  pending: Queue<PendingEdit<S>>
}

export const NO_STEP: Step<never> = { settled: [], pending: /* @__PURE__ */ queueOf() }

export const isEmpty = <S>({ settled, pending }: Step<S>): boolean =>
  !settled.length && !pending.size

/**
 * Whether an edit has led back to `start`. Mostly one value that it changed shows that it has not,
 * which spares a look at all that has changed since `start`.
 */
const leadsBackTo = <S>(start: S, { before, after }: Stretch<S>): boolean => {
  let [first, old, made]: unknown[] = [start, before, after]
  for (let depth = 0; depth < MAX_DEPTH; depth++) {
    const kind = commonKind(old, made)
    if (!kind || kindOf(first) !== kind) break
    const keys = changedKeys(kind, old, made)
    if (!keys.length) break
    ;[first, old, made] = [first, old, made].map((one) => itemOf(kind, one, keys[0]))
  }
  return deepEqual(first, made) && deepEqual(start, after)
}

const weightOf = <S>({ weight = 1 }: Stretch<S>): number => weight

/** One stretch for two, as if what others did in between had come first. */
const fold = <S>(first: Stretch<S>, second: Stretch<S>, keyOf: KeyOf): Stretch<S> => ({
  before: takeBack(second.before, first.before, first.after, keyOf),
  after: second.after,
  weight: weightOf(first) + weightOf(second),
  isOverwritten:
    first.isOverwritten ||
    second.isOverwritten ||
    hasConflict(second.before, first.before, first.after, keyOf),
})

/** A step keeps this many stretches as they are. */
const UNFOLDED = 8

/** Past those, stretches are folded as a binary counter carries, so a million of them become twenty. */
const carry = <S>(stretches: readonly Stretch<S>[], keyOf: KeyOf): readonly Stretch<S>[] => {
  const [first, second] = stretches.slice(-2) as [Stretch<S>, Stretch<S>]
  if (stretches.length < UNFOLDED + 2 || weightOf(first) > weightOf(second)) return stretches
  const folded = orElse(() => fold(first, second, keyOf), undefined)
  return folded ? carry([...stretches.slice(0, -2), folded], keyOf) : stretches
}

/** Adds a stretch that changes something. One that goes on from the last is merged with it. */
const extend = <S>(
  stretches: readonly Stretch<S>[],
  next: Stretch<S>,
  keyOf: KeyOf,
): readonly Stretch<S>[] => {
  const last = stretches[stretches.length - 1]
  // Once a server has accepted an edit, the next one goes on from an equal copy of its result.
  if (!last || !deepEqual(last.after, next.before)) return carry([...stretches, next], keyOf)
  const earlier = stretches.slice(0, -1)
  if (leadsBackTo(last.before, next)) return earlier
  const isOverwritten = !!(last.isOverwritten || next.isOverwritten)
  return [...earlier, { ...last, after: next.after, isOverwritten }]
}

/** Adds an edit to a step. It is pending if it has an id. */
export const withEdit = <S>(
  step: Step<S>,
  edit: Stretch<S>,
  id: EditId | undefined,
  keyOf: KeyOf,
): Step<S> =>
  id === undefined
    ? { ...step, settled: extend(step.settled, edit, keyOf) }
    : { ...step, pending: push(step.pending, { ...edit, id }) }

/** Adds an edit that is no longer pending, unless it has changed nothing. */
export const settle = <S>(
  stretches: readonly Stretch<S>[],
  { before, after }: Stretch<S>,
  keyOf: KeyOf,
): readonly Stretch<S>[] =>
  deepEqual(before, after) ? stretches : extend(stretches, { before, after }, keyOf)

/** What a step comes to if all of its pending edits are accepted. */
export const outcomeOf = <S>({ settled, pending }: Step<S>, keyOf: KeyOf): readonly Stretch<S>[] =>
  toArray(pending).reduce((all, edit) => settle(all, edit, keyOf), settled)

/** One step for several in a row. */
export const join = <S>(steps: readonly Step<S>[], keyOf: KeyOf): Step<S> =>
  steps.reduce((first, second) => ({
    settled: second.settled.reduce((all, next) => extend(all, next, keyOf), first.settled),
    pending: toArray(second.pending).reduce(push, first.pending),
  }))

/** The state with these stretches taken back. With `isStrict`, nothing if any has a conflict. */
export const reverse = <S>(
  state: S,
  stretches: readonly Stretch<S>[],
  isStrict: boolean,
  keyOf: KeyOf,
): [S] | undefined => {
  for (const { before, after, isOverwritten } of [...stretches].reverse()) {
    if (isStrict && (isOverwritten || hasConflict(state, before, after, keyOf))) return undefined
    state = takeBack(state, before, after, keyOf)
  }
  return [state]
}
