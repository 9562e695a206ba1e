import { hasField } from '../values/fields.ts'
import { isPlainObject } from '../values/kinds.ts'

const fill = (loaded: unknown, defaults: unknown, ancestors: unknown[]): unknown => {
  if (!isPlainObject(loaded) || !isPlainObject(defaults) || ancestors.includes(defaults))
    return loaded
  const changes: [string, unknown][] = []
  for (const key of Object.keys(defaults)) {
    const isPresent = hasField(loaded, key)
    const value = isPresent
      ? fill(loaded[key], defaults[key], [...ancestors, defaults])
      : defaults[key]
    if (!isPresent || !Object.is(value, loaded[key])) changes.push([key, value])
  }
  // Unlike a spread after some compilers, this takes `__proto__` for an ordinary key.
  return changes.length ? Object.fromEntries([...Object.entries(loaded), ...changes]) : loaded
}

/**
 * A `merge` that fills in the keys that plain objects lack, at any depth. Anything else, such as an
 * array or a table, is one value. It cannot tell fields from rows, or the members of a union apart.
 *
 * @example
 * persist(settings, { key: 'settings', merge: withDefaults })()
 */
export const withDefaults = <S>(loaded: S, defaults: S): S => fill(loaded, defaults, []) as S
