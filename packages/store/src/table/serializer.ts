import { findDamage } from '../values/json.ts'
import { describe, isPlainObject } from '../values/kinds.ts'
import { isTable, type Key } from '../values/table.ts'
import { table } from './table.ts'

/*
 * A table is written as { "$table": [[key, row], ...] }, and a text that holds one has "$tables": 1 at
 * its top, beside the value's own keys or with the value under "$value". In such a text, users' keys
 * that look like these have one more "$". Any other text is plain JSON, and is read as it stands.
 */
const FORMAT = 1
const RESERVED = /^\$+(tables?|value)$/

/** Far more than any app nests, and little enough for every engine's stack. */
const MAX_DEPTH = 500

const checkDepth = (depth: number): void => {
  if (depth > MAX_DEPTH) throw RangeError(`The value is nested over ${MAX_DEPTH} levels deep`)
}

/** Copies an array or a plain object. Unlike assignment, this takes `__proto__` for a key. */
const mapItems = (
  container: object,
  convert: (item: unknown) => unknown,
  rename: (key: string) => string,
): object =>
  Array.isArray(container)
    ? container.map(convert)
    : Object.fromEntries(
        Object.entries(container).map(([key, item]) => [rename(key), convert(item)]),
      )

const stringify = (value: unknown): string => {
  const damage = findDamage(value, { tables: true })
  if (damage) {
    const place = damage.path.replace(/^\./, '') || 'the value'
    throw TypeError(`JSON would damage ${place} (${damage.kind})`)
  }

  let isPlain = true
  const escape = (key: string): string => {
    if (!RESERVED.test(key)) return key
    isPlain = false
    return '$' + key
  }
  const encode = (item: unknown, depth: number): unknown => {
    if (typeof item !== 'object' || item === null) return item
    checkDepth(depth)
    if (!isTable(item)) return mapItems(item, (inner) => encode(inner, depth + 1), escape)
    isPlain = false
    return { $table: Array.from(item, ([key, row]) => [key, encode(row, depth + 1)]) }
  }

  const encoded = encode(value, 0)
  const marked = isPlainObject(value) ? (encoded as object) : { $value: encoded }
  const top = isPlain ? encoded : Object.assign(marked, { $tables: FORMAT })
  // With no "<", the text cannot end the script element that holds it.
  return JSON.stringify(top).replace(/</g, '\\u003c')
}

const isPair = (entry: unknown): entry is [Key, unknown] =>
  Array.isArray(entry) && entry.length === 2

const unescape = (key: string): string => {
  if (!RESERVED.test(key)) return key
  if (key[1] !== '$') throw SyntaxError(`"${key}" is out of place`)
  return key.slice(1)
}

const decode = (item: unknown, depth: number): unknown => {
  if (typeof item !== 'object' || item === null) return item
  checkDepth(depth)
  if (!('$table' in item) || Object.keys(item).length > 1) {
    return mapItems(item, (inner) => decode(inner, depth + 1), unescape)
  }
  const entries = item.$table
  if (!Array.isArray(entries) || !entries.every(isPair)) {
    throw SyntaxError('A table must be a list of [key, row] pairs')
  }
  const result = table(entries.map(([key, row]) => [key, decode(row, depth + 1)]))
  if (result.size === entries.length) return result
  const [repeated] = entries.find(([key], at) => key !== result.ids[at])!
  throw SyntaxError(`A table holds the id ${describe(repeated)} twice`)
}

const checkPlain = (item: unknown, depth: number): void => {
  if (typeof item !== 'object' || item === null) return
  checkDepth(depth)
  for (const inner of Object.values(item)) checkPlain(inner, depth + 1)
}

const parse = (text: string): unknown => {
  const top: unknown = JSON.parse(text)
  if (!isPlainObject(top) || top.$tables === undefined) {
    checkPlain(top, 0)
    return top
  }
  const format = top.$tables
  delete top.$tables
  if (format !== FORMAT)
    throw SyntaxError(`The tables are in an unknown format, ${describe(format)}`)
  return decode('$value' in top && Object.keys(top).length === 1 ? top.$value : top, 0)
}

/**
 * JSON that also holds tables, for `persist` and for pages rendered on a server. It refuses what JSON
 * would damage, and its text is safe in a script element.
 */
export const tableSerializer: { stringify(value: unknown): string; parse(text: string): unknown } =
  {
    stringify,
    parse,
  }
