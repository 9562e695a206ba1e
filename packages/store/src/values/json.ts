import { isPlainObject } from './kinds.ts'
import { isTable } from './table.ts'

/** The first value that would not survive JSON: what it is, and where. */
export type Damage = [kind: string, path: string]

/** Searches one item of a container, given the containers around it, outermost first. */
export type Search = (item: unknown, ancestors: object[]) => Damage | undefined

const step = (key: string): string =>
  /^[a-z_$][\w$]*$/i.test(key) ? '.' + key : `[${JSON.stringify(key)}]`

/**
 * Looks for a value that JSON would drop, change or choke on. A serializer that can write more than
 * JSON gives its own `search` for the items.
 */
export const findDamage: (
  value: unknown,
  ancestors?: object[],
  search?: Search,
) => Damage | undefined = (value, ancestors = [], search = findDamage) => {
  const type = typeof value
  if (value === null || type === 'string' || type === 'boolean' || Number.isFinite(value)) return
  if (type !== 'object') return [type === 'number' ? String(value) : type, '']
  const container = value as unknown[]
  // Of any realm: only `Array.prototype` is itself an array, and a subclass's prototype is not.
  const isArray = Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))
  if (!isArray && !isPlainObject(value))
    return [isTable(value) ? 'a table' : container.constructor?.name || 'an instance', '']
  if (ancestors.includes(container)) return ['a circular reference', '']
  if (Object.getOwnPropertySymbols(value).some({}.propertyIsEnumerable, value))
    return ['a symbol key', '']
  const keys = Object.keys(container)
  if (isArray) {
    const hole = container.findIndex((_, index) => !(index in container))
    if (hole >= 0) return ['a hole', `[${hole}]`]
    if (keys.length > container.length) return ['an array with named properties', '']
  }
  ancestors.push(container)
  for (const key of keys) {
    const item = container[key as never]
    // JSON leaves out a property that holds `undefined`, and it reads the same afterwards.
    const damage = (isArray || item !== undefined) && search(item, ancestors)
    if (damage) return [damage[0], (isArray ? `[${key}]` : step(key)) + damage[1]]
  }
  ancestors.pop()
  return undefined
}
