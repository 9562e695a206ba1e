// The one way into containers, for all that compares two states: equality, patches, undo and replays.

import { isExactly } from './built-ins.ts'
import { copyFields, fieldOf, fieldsOf, setField, type Fields } from './fields.ts'
import { isPlainObject } from './kinds.ts'
import { isTable, type Key, type Table } from './table.ts'

/** The containers that hold items by key. Anything else is one value. */
export type Kind = 'object' | 'array' | 'map' | 'table'

export const kindOf = (value: unknown): Kind | undefined => {
  if (typeof value !== 'object') return undefined
  if (Array.isArray(value)) return 'array'
  if (isPlainObject(value)) return 'object'
  if (isTable(value)) return 'table'
  // A copy of a subclass would lose its methods.
  return isExactly(value, 'Map') ? 'map' : undefined
}

/** The kind of both, if they are containers of one kind. */
export const commonKind = (a: unknown, b: unknown): Kind | undefined => {
  const kind = kindOf(a)
  return kind && kind === kindOf(b) ? kind : undefined
}

/** What a container holds under a key or an index. */
export const itemOf = (kind: Kind, container: unknown, key: unknown): unknown =>
  kind === 'map' || kind === 'table'
    ? (container as Map<unknown, unknown>).get(key)
    : fieldOf(container as object, key as PropertyKey)

/**
 * The keys under which two containers of one kind do not hold the very same item. A missing item is
 * the same as `undefined`. Between versions of a table this costs what changed.
 */
export const changedKeys = (kind: Kind, a: unknown, b: unknown): unknown[] => {
  if (kind === 'table') return (b as Table<Key, unknown>).diff(a as Table<Key, unknown>)
  if (kind === 'array') {
    const [one, other] = [a, b] as [unknown[], unknown[]]
    const indexes: number[] = []
    for (let at = 0; at < one.length || at < other.length; at++) {
      if (!Object.is(one[at], other[at])) indexes.push(at)
    }
    return indexes
  }
  const keysOf = (container: unknown): unknown[] =>
    kind === 'map'
      ? [...(container as Map<unknown, unknown>).keys()]
      : fieldsOf(container as object)
  const changed = keysOf(b).filter((key) => {
    const item = itemOf(kind, b, key)
    return item !== undefined && !Object.is(item, itemOf(kind, a, key))
  })
  for (const key of keysOf(a)) {
    if (itemOf(kind, b, key) === undefined && itemOf(kind, a, key) !== undefined) changed.push(key)
  }
  return changed
}

/** A container with these items set: the same one if it has them all, and otherwise a copy. */
export const withItems = <C>(kind: Kind, container: C, items: [unknown, unknown][]): C => {
  const fresh = items.filter(([key, item]) => !Object.is(item, itemOf(kind, container, key)))
  if (!fresh.length) return container
  if (kind === 'table') return (container as Table<Key, unknown>).withAll(fresh as never) as C
  if (kind === 'map') return new Map([...(container as Map<unknown, unknown>), ...fresh]) as C
  const copy = kind === 'array' ? (container as unknown[]).slice() : copyFields(container as object)
  for (const [key, item] of fresh) setField(copy as Fields, key as PropertyKey, item)
  return copy as C
}
