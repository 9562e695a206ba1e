import { ensure } from '../core/assert.ts'
import { isThenable } from '../values/kinds.ts'
import type { SavingSettings } from './settings.ts'
import type { VersionOptions } from './types.ts'

/** Runs one of the app's steps, and refuses a result that cannot have been meant as the state. */
export const convert = <A>(input: A, subject: string, step: (input: A) => unknown): unknown => {
  const result = step(input)
  // One error is enough.
  if (isThenable(result)) result.then(null, () => {})
  ensure(!isThenable(result), subject, 'synchronous')
  ensure(
    result !== undefined || input === undefined,
    `The result of ${subject}`,
    'a state, not undefined',
  )
  return result
}

/** What a tab is told when it finds the state of a later release under `name`. */
export const newerVersion = (name: string, found: number, version: number): Error =>
  Error(`"${name}" holds version ${found}, newer than ${version}, so nothing is saved`)

/** Brings a state that was saved under `name` from this version or an older one to this one, or throws. */
export const migrated = <S>(
  name: string,
  state: unknown,
  from: number,
  { version, migrate }: VersionOptions<S> & { version: number },
): unknown => {
  if (from === version) return state
  if (!migrate) throw Error(`"${name}" holds version ${from}, and there is no migrate option`)
  return convert(state, 'migrate', (old) => migrate(old, from))
}

/** Takes a migrated or adopted state through `decode` and `merge`, or throws. */
export const decodedAndMerged = <S>(
  raw: unknown,
  { decode, merge, defaults }: SavingSettings<S>,
): S => {
  const state = (decode ? convert(raw, 'decode', decode) : raw) as S
  return merge ? (convert(state, 'merge', (loaded) => merge(loaded, defaults().value)) as S) : state
}
