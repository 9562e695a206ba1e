import { findDamage, type Search } from '../values/json.ts'
import { describe, isPlainObject } from '../values/kinds.ts'
import { isTable, type Key } from '../values/table.ts'
import { table } from './table.ts'

/*
 * A table is written as { "$table": [[key, row], ...] }, and a text that holds one has "$tables": 1 at
 * its top, beside the value's own keys or with the value under "$value". In such a text, users' keys
 * that look like these have one more "$". Any other text is plain JSON, and is read as it stands,
 * unless it is a saved state that has lost its "$tables": see `hasLostItsMark`.
 */
const FORMAT = 1
const RESERVED = /^\$+(tables?|value)$/

/** Part of the format, and lower than other walks' limit: a level of tables is three levels of JSON. */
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

/** Looks for what JSON would damage, in the rows of tables too, and no deeper than can be read back. */
const search: Search = (value, ancestors) => {
  if (typeof value === 'object' && value) checkDepth(ancestors.length)
  if (!isTable(value)) return findDamage(value, ancestors, search)
  ancestors.push(value)
  for (const [key, row] of value) {
    const damage = findDamage(key) ?? search(row, ancestors)
    if (!damage) continue
    const written = typeof key === 'string' ? JSON.stringify(key) : key
    const [kind, path] = damage
    return [kind, `.get(${written})${path}`]
  }
  ancestors.pop()
  return undefined
}

const stringify = (value: unknown): string => {
  const damage = search(value, [])
  if (damage) {
    const [kind, path] = damage
    const place = path.replace(/^\./, '') || 'the value'
    throw TypeError(
      `JSON would damage ${place} (${kind}). Keep it as plain data, or save with database from @carafe/store/offline`,
    )
  }

  let isPlain = true
  const escape = (key: string): string => {
    if (!RESERVED.test(key)) return key
    isPlain = false
    return '$' + key
  }
  const encode = (item: unknown): unknown => {
    if (typeof item !== 'object' || item === null) return item
    if (!isTable(item)) return mapItems(item, encode, escape)
    isPlain = false
    return { $table: Array.from(item, ([key, row]) => [key, encode(row)]) }
  }

  const encoded = encode(value)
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

/** Whether this is just what `stringify` makes of a table. */
const isWrittenTable = (item: object): item is { $table: [Key, unknown][] } => {
  const entries = (item as { $table?: unknown }).$table
  return (
    Array.isArray(entries) &&
    Object.keys(item).length === 1 &&
    entries.every((entry) => isPair(entry) && /^(string|number)$/.test(typeof entry[0])) &&
    new Set((entries as [Key, unknown][]).map(([key]) => key)).size === entries.length
  )
}

/** Whether plain JSON holds such a table. Too deep a nesting is refused on the way. */
const holdsWrittenTable = (item: unknown, depth: number): boolean => {
  if (typeof item !== 'object' || item === null) return false
  checkDepth(depth)
  if (isWrittenTable(item)) return true
  return Object.values(item).some((inner) => holdsWrittenTable(inner, depth + 1))
}

/** As `decode`, but what only resembles a mark may be the other writer's own key, and stays. */
const recover = (item: unknown, depth: number): unknown => {
  if (typeof item !== 'object' || item === null) return item
  checkDepth(depth)
  const inside = (inner: unknown): unknown => recover(inner, depth + 1)
  return isWrittenTable(item)
    ? table(item.$table.map(([key, row]) => [key, inside(row)]))
    : mapItems(item, inside, (key) => (key[1] === '$' ? unescape(key) : key))
}

/**
 * A tab that saves with plain JSON, as from a release before the app had tables, writes the state that
 * it loaded into a new `{ state, version }`. The tables are then as they were, and "$tables" is gone.
 */
const hasLostItsMark = (top: unknown): boolean =>
  holdsWrittenTable(top, 0) && isPlainObject(top) && 'state' in top && 'version' in top

const parse = (text: string): unknown => {
  const top: unknown = JSON.parse(text)
  if (!isPlainObject(top) || top.$tables === undefined) {
    return hasLostItsMark(top) ? recover(top, 0) : top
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
