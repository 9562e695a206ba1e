import { isPlainObject } from '../../values/kinds.ts'
import { epochOf, type Epoch } from './epoch.ts'
import type { Serializer } from '../types.ts'

declare const process: { env: { NODE_ENV?: string } }

/** What every text in Carafe's format holds, besides the fields of its epoch. */
export type Envelope = {
  state: unknown
  version: number
  /** Marks the text that a clear writes. Its state is there only for releases that know no clear. */
  blank?: unknown
  cleared?: unknown
}

/** A text that has been parsed: its envelope, or why it has none. */
export type Parsed =
  { envelope: Envelope; epoch?: Epoch | undefined } | { fault: Error; epoch?: never }

interface Source {
  key: string
  serializer: Serializer
}

const hasState = (value: unknown): value is Record<string, unknown> =>
  isPlainObject(value) && ('state' in value || value.empty === true)

/** Whether a parsed text is in Carafe's format. */
export const isEnvelope = (value: unknown): value is Envelope =>
  hasState(value) && Number.isInteger(value.version)

/** What is stored for a state. JSON leaves `undefined` out, so `empty` tells that from no state at all. */
export const envelopeOf = (state: unknown, version: number, fields?: object): Envelope => ({
  state,
  version,
  ...(state === undefined && { empty: true }),
  ...fields,
})

const jsonEnvelope = (text: string): Envelope | undefined => {
  try {
    const value: unknown = JSON.parse(text)
    return isEnvelope(value) ? value : undefined
  } catch {
    return undefined
  }
}

/** The envelope of a text that was saved as plain JSON, before the app had its serializer. */
const earlierEnvelope = (text: string, serializer: Serializer): Envelope | undefined => {
  const envelope = jsonEnvelope(text)
  try {
    // If the serializer writes such texts itself, as JSON with a replacer does, this may be one of
    // its own, and plain JSON would take its encoded values for the real ones.
    return envelope && !jsonEnvelope(serializer.stringify(envelope)) ? envelope : undefined
  } catch {
    return undefined
  }
}

const whatIsWrong = (value: unknown): string => {
  if (!hasState(value))
    return 'does not hold { state, version }. The adopt option opens other formats'
  const { version } = value
  if (version === undefined) return 'holds a state with no version'
  const isNumber = typeof version === 'number'
  const found = typeof version === 'string' ? `"${version}"` : isNumber ? version : typeof version
  return `holds a version that is not a whole number: ${version === null ? 'null' : found}`
}

/** Editors put a byte-order mark in front of a file. */
export const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, '')

/** Finds the envelope in a stored text. It runs none of the app's code but the serializer. */
export const parse = (stored: string, { key, serializer }: Source): Parsed => {
  const text = withoutByteOrderMark(stored)
  let value: unknown, fault: Error | undefined
  try {
    value = serializer.parse(text)
  } catch (cause) {
    fault = SyntaxError(`"${key}" cannot be parsed: ${String(cause)}`, { cause })
  }
  const envelope = isEnvelope(value) ? value : earlierEnvelope(text, serializer)
  if (envelope) return { envelope, epoch: epochOf(envelope) }
  let wrong = 'does not hold { state, version }'
  try {
    if (process.env.NODE_ENV !== 'production') wrong = whatIsWrong(value)
  } catch {
    // No `process`.
  }
  return { fault: fault ?? Error(`"${key}" ${wrong}`) }
}
