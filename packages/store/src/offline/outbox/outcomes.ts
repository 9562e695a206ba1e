import { ensure } from '../../core/assert.ts'
import type { Reducer } from '../../core/types.ts'
import { diff } from '../../patch/diff.ts'
import type { Patch } from '../../patch/types.ts'
import { convert } from '../../saving/upgrade.ts'
import { isFunction } from '../../values/kinds.ts'
import type { Contents, Edit } from '../storage/layout.ts'
import { packPatches } from '../storage/log.ts'
import { assertStorable } from '../storage/pack.ts'
import { refuse } from './rebase.ts'
import type { Definitions } from './types.ts'

/** The pause after a failed try doubles from the first of these, up to the second. */
const MIN_PAUSE = 1000
const MAX_PAUSE = 30_000

/** How a try has ended, until that is stored. */
export interface Outcome<S> {
  id: string
  /** The number of a try that has failed. That counts only while its claim stands. */
  failedTry?: number
  /** What an accepted `send` resolved with. */
  result?: unknown
  /** `edit` is the one that the contents hold. */
  apply: (contents: Contents<S>, edit: Edit) => Contents<S>
}

/** What this tab knows of edits. */
export interface Knowledge<S> {
  definitionOf: Definitions<S>
  /** What an edit does to a state, which is nothing once a push has brought it. It never throws. */
  guessOf: (edit: Edit) => Reducer<S>
  onError: (error: unknown) => void
}

/** A reason as it can be kept: itself, or else its message. */
const storable = (reason: unknown): unknown => {
  try {
    assertStorable(reason, [])
    return reason ?? String(reason)
  } catch {
    const { message } = reason as Partial<Error>
    return typeof message === 'string' ? message : {}.toString.call(reason)
  }
}

/**
 * The edit leaves, and the confirmed state changes as `result` says, or else as was guessed. A reducer
 * that cannot be used is reported once, and counts as nothing.
 */
export const acceptance = <S>(
  id: string,
  result: unknown,
  { guessOf, onError }: Knowledge<S>,
): Outcome<S> => {
  let failures = result === undefined ? 1 : 0
  const stateAfter = (before: S, edit: Edit): S => {
    for (const reducer of [result, guessOf(edit)].slice(failures)) {
      try {
        ensure(isFunction(reducer), 'The result of send', 'a reducer or undefined')
        const after = convert(before, "send's reducer", reducer as Reducer<S>) as S
        packPatches(diff({ state: before }, { state: after }))
        return after
      } catch (error) {
        failures++
        // Not in the middle of a write, since `onError` may make edits.
        queueMicrotask(() => onError(error))
      }
    }
    return before
  }
  return {
    id,
    result,
    apply: (contents, edit) => ({
      ...contents,
      state: stateAfter(contents.state, edit),
      waiting: contents.waiting.without(id),
      claim: undefined,
    }),
  }
}

/** The edit goes to `refused`. */
export const rejection = <S>(
  id: string,
  reason: unknown,
  { definitionOf, guessOf }: Knowledge<S>,
): Outcome<S> => ({
  id,
  apply: (contents, edit) => {
    const changes = definitionOf(edit)?.isWritable
      ? (edit.args as Patch[])
      : diff(contents.state, guessOf(edit)(contents.state))
    return refuse(contents, edit, storable(reason), changes, definitionOf)
  },
})

/** The edit stays first, and its claim becomes a pause. */
export const failure = <S>({ id, tries }: Edit, error: unknown): Outcome<S> => {
  // Clients that an outage has hit together do not all come back together.
  const share = 1 - Math.random() / 4
  const until = Date.now() + share * Math.min(MAX_PAUSE, MIN_PAUSE * 2 ** (tries - 1))
  return {
    id,
    failedTry: tries,
    apply: (contents, edit) => ({
      ...contents,
      waiting: contents.waiting.with(id, { ...edit, reason: storable(error) }),
      claim: { id, from: contents.claim!.from, until },
    }),
  }
}
