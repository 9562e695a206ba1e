import { ensure } from '../../core/assert.ts'
import { findDamage, type Damage } from '../../values/json.ts'
import { convert, decodedAndMerged, migrated, newerVersion } from '../../saving/upgrade.ts'
import { withoutByteOrderMark, type Parsed } from './envelope.ts'
import type { Settings } from '../settings.ts'

/** What a stored text turns out to be. `isOutdated` says that it was migrated or adopted. */
export type Content<S> =
  | { kind: 'state'; state: S; isOutdated: boolean }
  | { kind: 'blank' }
  | { kind: 'newer' | 'unreadable'; error: unknown }

const adviceFor = ({ kind }: Damage): string => {
  if (kind === 'a table') return 'Use tableSerializer from @carafe/store/table as the serializer'
  return kind === 'a hole'
    ? 'A write past the end of an array leaves holes, as through at(rows, index) once that row has gone'
    : 'Use the serializer option, for instance with superjson or devalue'
}

/** The text to store, with any further fields of its envelope. Throws rather than damage the state. */
export const toText = <S>(
  state: S,
  { key, version, serializer }: Settings<S>,
  fields?: object,
): string => {
  const damage = serializer === JSON && state !== undefined && findDamage(state)
  if (damage) {
    const where = `state${damage.path} (${damage.kind})`
    throw TypeError(`"${key}" was not saved: JSON would damage ${where}. ${adviceFor(damage)}`)
  }
  // JSON leaves `undefined` out. The mark tells that from a text that never had a state.
  const empty = state === undefined && { empty: true }
  const text = serializer.stringify({ state, version, ...empty, ...fields })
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
