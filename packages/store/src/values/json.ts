import { isPlainObject } from './kinds.ts'
import { isTable, type Key, type Table } from './table.ts'

/** The first value that would not survive JSON: where it is, and what. */
export interface Damage {
  path: string
  kind: string
}

interface Search {
  /** Whether tables can be written. */
  tables: boolean
  ancestors: Set<object>
}

const here = (kind: string): Damage => ({ path: '', kind })

const step = (container: object, key: string): string => {
  if (Array.isArray(container)) return `[${key}]`
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

const damageInRows = (table: Table<Key, unknown>, search: Search): Damage | undefined => {
  for (const [key, row] of table) {
    const damage = damageOf(key, search) ?? damageOf(row, search)
    if (!damage) continue
    const written = typeof key === 'string' ? JSON.stringify(key) : key
    return { ...damage, path: `.get(${written})${damage.path}` }
  }
  return undefined
}

const damageInShape = (array: unknown[], keys: string[]): Damage | undefined => {
  // Indexes are listed first, and in order.
  let count = 0
  while (count < array.length && keys[count] === String(count)) count++
  if (count < array.length) return { path: `[${count}]`, kind: 'a hole' }
  return count < keys.length ? here('an array with named properties') : undefined
}

const damageWithin = (container: object, search: Search): Damage | undefined => {
  const isArray = Array.isArray(container)
  const keys = Object.keys(container)
  const misshapen = isArray && damageInShape(container, keys)
  if (misshapen) return misshapen
  const isListed = (key: symbol): boolean => ({}).propertyIsEnumerable.call(container, key)
  if (Object.getOwnPropertySymbols(container).some(isListed)) return here('a symbol key')

  for (const key of keys) {
    const item: unknown = container[key as never]
    // JSON leaves such a property out, and it reads the same afterwards.
    if (item === undefined && !isArray) continue
    const damage = damageOf(item, search)
    if (damage) return { ...damage, path: step(container, key) + damage.path }
  }
  return undefined
}

const damageOf = (value: unknown, search: Search): Damage | undefined => {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : here(String(value))
  if (typeof value !== 'object') return here(typeof value)
  if (isTable(value)) return search.tables ? damageInRows(value, search) : here('a table')
  // Of any realm: only `Array.prototype` is itself an array, and a subclass's prototype is not.
  const isPlainArray = Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))
  if (!isPlainArray && !isPlainObject(value)) return here(value.constructor?.name || 'an instance')
  if (search.ancestors.has(value)) return here('a circular reference')
  search.ancestors.add(value)
  const damage = damageWithin(value, search)
  search.ancestors.delete(value)
  return damage
}

/** Looks for a value that JSON would drop, change or choke on. */
export const findDamage = (value: unknown, options?: { tables: boolean }): Damage | undefined =>
  damageOf(value, { tables: !!options?.tables, ancestors: new Set() })
