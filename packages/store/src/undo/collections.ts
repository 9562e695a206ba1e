import { deeper } from '../values/depth.ts'
import { fieldsOf, type Fields } from '../values/fields.ts'
import { kindOf, type Kind } from '../values/walk.ts'

/** Gives the key of an item of an array, or `undefined` if it has none. */
export type KeyOf = (item: never) => unknown

/** A row is known by its `id`, and a string or a number, as in a list of ids, by itself. */
export const defaultKeyOf = (item: { id?: unknown }): unknown =>
  typeof item === 'string' || typeof item === 'number' ? item : item.id

const keyedItems = (array: unknown[], keyOf: KeyOf): Map<unknown, unknown> | undefined => {
  try {
    const items = new Map(array.map((item) => [keyOf(item as never), item]))
    return items.size === array.length && !items.has(undefined) && !items.has(null)
      ? items
      : undefined
  } catch {
    // One `keyOf` meets every array of the state, and holes too.
    return undefined
  }
}

/** The state now, and before and after a step; or the values in one place of those three. */
export type Three<A = unknown> = [current: A, before: A, after: A]

/** Three containers that undo goes into. Arrays stand as Maps of their items by key. */
export interface Collections {
  kind: Exclude<Kind, 'array'>
  all: Three
}

/**
 * Numbers such as `[x, y]` are no ids. Where a step and someone else have both replaced one, and
 * nobody has changed the length, merging by key would change it. Such an array stays one value.
 */
const isCrossedTuple = ([current, before, after]: Three<unknown[]>): boolean => {
  const isTuple = (array: unknown[]): boolean =>
    array.length === before.length && array.every((item) => typeof item === 'number')
  if (![current, before, after].every(isTuple)) return false
  const [now, old, made] = [new Set(current), new Set(before), new Set(after)]
  return [...before, ...after].some(
    (item) => old.has(item) !== made.has(item) && now.has(item) !== made.has(item),
  )
}

const collectionsOf = (values: Three, keyOf: KeyOf): Collections | undefined => {
  const kind = kindOf(values[0])
  if (!kind || values.some((value) => kindOf(value) !== kind)) return undefined
  if (kind !== 'array') return { kind, all: values }
  if (keyOf === defaultKeyOf && isCrossedTuple(values as Three<unknown[]>)) return undefined
  const all = values.map((array) => keyedItems(array as unknown[], keyOf)) as Three
  return all.every(Boolean) ? { kind: 'map', all } : undefined
}

/** What to make of one place. `collections` is absent where it holds one value; `descend` goes a level down. */
export type Visit<A> = (
  values: Three,
  collections: Collections | undefined,
  descend: (values: Three) => A,
) => A

/** Goes through three states side by side. `known` answers first, and alone in a cycle's second round. */
export const visitThree = <A>(
  states: Three,
  keyOf: KeyOf,
  known: (values: Three, isInCycle: boolean) => [A] | undefined,
  visit: Visit<A>,
): A => {
  const open = new Set<unknown>()
  const descend = (values: Three): A => {
    const answer = known(values, open.has(values[2]))
    if (answer) return answer[0]
    const collections = collectionsOf(values, keyOf)
    if (collections) deeper(open.size)
    open.add(values[2])
    const result = visit(values, collections, descend)
    open.delete(values[2])
    return result
  }
  return descend(states)
}

/** An object's or a Map's items by key, in order. */
export const itemsOf = (kind: Kind, collection: unknown): ReadonlyMap<unknown, unknown> =>
  kind === 'object'
    ? new Map(fieldsOf(collection as Fields).map((key) => [key, (collection as Fields)[key]]))
    : (collection as Map<unknown, unknown>)

/** An object, a Map or an array, as `like` is, of these items. */
export const rebuild = (like: unknown, entries: [unknown, unknown][]): unknown => {
  if (Array.isArray(like)) return entries.map(([, item]) => item)
  if (kindOf(like) === 'map') return new Map(entries)
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(like))
}
