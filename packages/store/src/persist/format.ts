import { ensure } from '../internal/assert.ts'
import { isPlainObject, isThenable } from '../internal/values.ts'
import { findDamage } from './json.ts'
import type { Settings } from './settings.ts'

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

const assertSynchronous = (result: unknown, subject: string): void => {
  // One error is enough.
  if (isThenable(result)) result.then(null, () => {})
  ensure(!isThenable(result), subject, 'synchronous')
}

const parse = <S>(text: string, { key, serializer }: Settings<S>): unknown => {
  try {
    // Editors put a byte-order mark in front of a file.
    return serializer.parse(text.replace(/^\uFEFF/, ''))
  } catch (cause) {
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
    const holdsState = 'state' in fields || fields.empty === true
    // A newer version may have another envelope, so its number is looked at first.
    if (typeof from === 'number' && from > version) {
      const message = `"${key}" holds version ${from}, newer than ${version}, so nothing is saved`
      return { kind: 'newer', error: Error(message) }
    }
    if (!holdsState || !Number.isInteger(from)) {
      throw Error(`"${key}" does not hold { state, version }`)
    }
    let { state } = fields
    if (from < version) {
      if (!migrate) throw Error(`"${key}" holds version ${from}, and there is no migrate option`)
      state = migrate(state, from)
      assertSynchronous(state, 'migrate')
    }
    if (decode) {
      state = decode(state)
      assertSynchronous(state, 'decode')
    }
    return { kind: 'state', state: state as S, migrated: from < version }
  } catch (error) {
    return { kind: 'unreadable', error }
  }
}
