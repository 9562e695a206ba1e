import { sameItems } from '../derived/memoise.ts'
import { isPlainObject } from '../values/kinds.ts'
import { haveSameIds, isTable } from '../values/table.ts'

type Entries = [unknown, unknown][]

/** Only to compare with, so it need not be as careful as `at`. */
const itemOf = (value: unknown, key: never): unknown =>
  value instanceof Map || isTable(value) ? value.get(key) : (value as object | undefined)?.[key]

const entriesOf = (value: object): Entries | false =>
  isPlainObject(value)
    ? Reflect.ownKeys(value).map((key) => [key, value[key]])
    : (value.constructor === Array || value.constructor === Map) && [...(value as []).entries()]

/**
 * A replay makes each guessed row anew. This puts the one on screen back wherever the two are equal,
 * so that its views do not render. What comes straight from the confirmed state keeps that identity.
 */
export const keepEqual = (next: unknown, shown: unknown, confirmed: unknown): unknown => {
  if (!next || !shown || next === shown || next === confirmed) return next
  const keep = (key: unknown, item: unknown): [never, unknown] => [
    key as never,
    keepEqual(item, itemOf(shown, key as never), itemOf(confirmed, key as never)),
  ]

  if (isTable(next) && isTable(shown)) {
    const rows = next
      .diff(shown)
      .flatMap((key) => (next.has(key) ? [keep(key, next.get(key))] : []))
    return (haveSameIds(next, shown) ? shown : next).withAll(rows)
  }

  const entries = next.constructor === shown.constructor && entriesOf(next)
  if (!entries) return next
  // In an array, a guess may have moved a confirmed item to another index.
  const moved = new Set(Array.isArray(confirmed) ? confirmed : [])
  const kept: Entries = entries.map(([key, item]) =>
    moved.has(item) ? [key, item] : keep(key, item),
  )
  const holds = (other: Entries | false): boolean => other && sameItems(other.flat(), kept.flat())
  if (holds(entriesOf(shown))) return shown
  if (holds(entries)) return next
  if (Array.isArray(next)) return kept.map(([, item]) => item)
  if (next instanceof Map) return new Map(kept)
  return Object.setPrototypeOf(Object.fromEntries(kept), Object.getPrototypeOf(next))
}
