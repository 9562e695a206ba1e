import { ensure } from '../../core/assert.ts'
import type { Reducer } from '../../core/types.ts'
import { diff } from '../../patch/diff.ts'
import { convert } from '../../saving/upgrade.ts'
import { isFunction } from '../../values/kinds.ts'
import { packPatches } from '../storage/log.ts'
import { createPacker } from '../storage/pack.ts'

/** Throws a TypeError, with the path from `name`, for a value that cannot be stored. */
export const assertStorable = (value: unknown, name: string): void =>
  createPacker().pack([value], 0, [name])

/** A reason as it can be kept: itself, or else its message. */
export const storableReason = (reason: unknown): unknown => {
  try {
    assertStorable(reason, 'reason')
    return reason ?? String(reason)
  } catch {
    const { message } = reason as Partial<Error>
    return typeof message === 'string' ? message : {}.toString.call(reason)
  }
}

/**
 * How an accepted edit changes the confirmed state: as the result of `send` says, or else as `guess`
 * does. One that cannot be used is reported, once, and counts as nothing.
 */
export const acceptance = <S>(
  result: unknown,
  guess: Reducer<S>,
  onError: (error: unknown) => void,
): Reducer<S> => {
  const candidates = result === undefined ? [guess] : [result, guess]
  return (before) => {
    for (; candidates.length; candidates.shift()) {
      try {
        const [reducer] = candidates
        ensure(isFunction(reducer), 'The result of send', 'a reducer or undefined')
        const after = convert(before, "send's reducer", reducer as Reducer<S>) as S
        packPatches(diff({ state: before }, { state: after }))
        return after
      } catch (error) {
        // Not in the middle of a write, since `onError` may make edits.
        queueMicrotask(() => onError(error))
      }
    }
    return before
  }
}
