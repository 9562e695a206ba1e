import { isPlainObject } from './kinds.ts'

/** The first value that would not survive JSON: where it is, and what. */
export interface Damage {
  path: string
  kind: string
}

const here = (kind: string): Damage => ({ path: '', kind })

const step = (container: object, key: string): string => {
  if (Array.isArray(container)) return `[${key}]`
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

const damageWithin = (container: object, ancestors: Set<object>): Damage | undefined => {
  const isArray = Array.isArray(container)
  const keys = Object.keys(container)
  // Indexes are listed first, so with the right count any other key would be the last.
  const isDense = !isArray || (keys.length === container.length && /^\d*$/.test(keys.at(-1) ?? ''))
  if (!isDense) return here('an array with holes or named properties')
  const isListed = (key: symbol): boolean => ({}).propertyIsEnumerable.call(container, key)
  if (Object.getOwnPropertySymbols(container).some(isListed)) return here('a symbol key')

  for (const key of keys) {
    const item: unknown = container[key as never]
    // JSON leaves such a property out, and it reads the same afterwards.
    if (item === undefined && !isArray) continue
    const damage = findDamage(item, ancestors)
    if (damage) return { ...damage, path: step(container, key) + damage.path }
  }
  return undefined
}

/** Looks for a value that JSON would drop, change or choke on. */
export const findDamage = (
  value: unknown,
  ancestors: Set<object> = new Set(),
): Damage | undefined => {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : here(String(value))
  if (typeof value !== 'object') return here(typeof value)
  // Of any realm: only `Array.prototype` is itself an array, and a subclass's prototype is not.
  const isPlainArray = Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value))
  if (!isPlainArray && !isPlainObject(value)) return here(value.constructor?.name || 'an instance')
  if (ancestors.has(value)) return here('a circular reference')
  ancestors.add(value)
  const damage = damageWithin(value, ancestors)
  ancestors.delete(value)
  return damage
}
