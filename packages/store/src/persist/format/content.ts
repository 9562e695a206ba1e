import { ensure } from '../../core/assert.ts'
import { convert, decodedAndMerged, migrated, newerVersion } from '../../saving/upgrade.ts'
import { assertFitsJson } from './fits-json.ts'
import { envelopeOf, withoutByteOrderMark, type Parsed } from './envelope.ts'
import type { Settings } from '../settings.ts'

/** What a stored text turns out to be. `isOutdated` says that it was migrated or adopted. */
export type Content<S> =
  | { kind: 'state'; state: S; isOutdated: boolean }
  | { kind: 'blank' }
  | { kind: 'newer' | 'unreadable'; error: unknown }

/** The text to store, with any further fields of its envelope. Throws rather than damage the state. */
export const toText = <S>(
  state: S,
  { key, version, serializer }: Settings<S>,
  fields?: object,
): string => {
  if (serializer === JSON) assertFitsJson(key, state)
  const text = serializer.stringify(envelopeOf(state, version, fields))
  ensure(typeof text === 'string', 'The result of serializer.stringify', 'a string')
  return text
}

/** Migrates or adopts a parsed text, then decodes and merges it. */
export const contentOf = <S>(text: string, parsed: Parsed, settings: Settings<S>): Content<S> => {
  const { key, version, adopt } = settings
  const finish = (raw: unknown, isOutdated: boolean): Content<S> => ({
    kind: 'state',
    state: decodedAndMerged(raw, settings),
    isOutdated,
  })
  try {
    if ('fault' in parsed) {
      if (!adopt) throw parsed.fault
      return finish(convert(withoutByteOrderMark(text), 'adopt', adopt), true)
    }
    const { state, version: from, blank } = parsed.envelope
    if (from > version) return { kind: 'newer', error: newerVersion(key, from, version) }
    if (blank === true && parsed.epoch) return { kind: 'blank' }
    return finish(migrated(key, state, from, settings), from < version)
  } catch (error) {
    return { kind: 'unreadable', error }
  }
}
