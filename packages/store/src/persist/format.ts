import { ensure } from '../core/assert.ts'
import { isPlainObject, isThenable } from '../values/kinds.ts'
import { findDamage } from '../values/json.ts'
import type { Settings } from './settings.ts'
import type { Serializer } from './types.ts'

/** What a stored text turns out to be. */
export type Content<S> =
  { kind: 'state'; state: S; migrated: boolean } | { kind: 'newer' | 'unreadable'; error: unknown }

/** The text to store. Throws rather than damage the state. */
export const toText = <S>(state: S, { key, version, serializer }: Settings<S>): string => {
  const damage = serializer === JSON && state !== undefined && findDamage(state)
  if (damage) {
    throw TypeError(
      `"${key}" was not saved: JSON would damage state${damage.path} (${damage.kind}). ` +
        'Use the serializer option, for instance with superjson or devalue',
    )
  }
  // JSON leaves `undefined` out. The mark tells that from a text that never had a state.
  const envelope = state === undefined ? { state, version, empty: true } : { state, version }
  const text = serializer.stringify(envelope)
  ensure(typeof text === 'string', 'The result of serializer.stringify', 'a string')
  return text
}

/** Runs `migrate` or `decode`, and refuses a result that cannot have been meant as the state. */
const convert = (state: unknown, subject: string, step: (state: unknown) => unknown): unknown => {
  const result = step(state)
  // One error is enough.
  if (isThenable(result)) result.then(null, () => {})
  ensure(!isThenable(result), subject, 'synchronous')
  ensure(
    result !== undefined || state === undefined,
    `The result of ${subject}`,
    'a state, not undefined',
  )
  return result
}

const isEnvelope = (value: unknown): boolean =>
  isPlainObject(value) &&
  ('state' in value || value.empty === true) &&
  Number.isInteger(value.version)

const jsonEnvelope = (text: string): unknown => {
  try {
    const value: unknown = JSON.parse(text)
    return isEnvelope(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** The envelope of a text that was saved as plain JSON, before the app had its serializer. */
const earlierEnvelope = (text: string, serializer: Serializer): unknown => {
  const envelope = jsonEnvelope(text)
  try {
    // If the serializer writes such texts itself, as JSON with a replacer does, this may be one of
    // its own, and plain JSON would take its encoded values for the real ones.
    return envelope && !jsonEnvelope(serializer.stringify(envelope)) ? envelope : undefined
  } catch {
    return undefined
  }
}

const parse = <S>(stored: string, { key, serializer }: Settings<S>): unknown => {
  // Editors put a byte-order mark in front of a file.
  const text = stored.replace(/^\uFEFF/, '')
  try {
    const parsed = serializer.parse(text)
    return isEnvelope(parsed) ? parsed : (earlierEnvelope(text, serializer) ?? parsed)
  } catch (cause) {
    const envelope = earlierEnvelope(text, serializer)
    if (envelope) return envelope
    throw SyntaxError(`"${key}" cannot be parsed: ${String(cause)}`, { cause })
  }
}

/** Parses, migrates and decodes a stored text. */
export const fromText = <S>(text: string, settings: Settings<S>): Content<S> => {
  const { key, version, migrate, decode } = settings
  try {
    const envelope = parse(text, settings)
    const fields = isPlainObject(envelope) ? envelope : {}
    const from = fields.version as number
    // A newer version may have another envelope, so its number is looked at first.
    if (typeof from === 'number' && from > version) {
      const message = `"${key}" holds version ${from}, newer than ${version}, so nothing is saved`
      return { kind: 'newer', error: Error(message) }
    }
    if (!isEnvelope(fields)) throw Error(`"${key}" does not hold { state, version }`)
    let { state } = fields
    if (from < version) {
      if (!migrate) throw Error(`"${key}" holds version ${from}, and there is no migrate option`)
      state = convert(state, 'migrate', (old) => migrate(old, from))
    }
    if (decode) state = convert(state, 'decode', decode)
    return { kind: 'state', state: state as S, migrated: from < version }
  } catch (error) {
    return { kind: 'unreadable', error }
  }
}
