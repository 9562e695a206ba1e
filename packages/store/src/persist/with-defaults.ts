import { isPlainObject } from '../values/kinds.ts'

/** Whether a value is a plain object, whose keys are taken for fields. */
export const hasFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && isPlainObject(value)

/** Whether an object has the key itself. */
export const hasField = (object: object, key: string): boolean =>
  ({}).hasOwnProperty.call(object, key)

const fill = (loaded: unknown, defaults: unknown, ancestors: unknown[]): unknown => {
  if (!hasFields(loaded) || !hasFields(defaults) || ancestors.includes(defaults)) return loaded
  let filled = loaded
  for (const key of Object.keys(defaults)) {
    const isPresent = hasField(loaded, key)
    const value = isPresent
      ? fill(loaded[key], defaults[key], [...ancestors, defaults])
      : defaults[key]
    // A computed key makes `__proto__` an ordinary one.
    if (!isPresent || !Object.is(value, loaded[key])) filled = { ...filled, [key]: value }
  }
  return filled
}

/**
 * A `merge` that fills in the keys that plain objects lack, at any depth. Anything else, such as an
 * array or a table, is one value. It cannot tell fields from rows, or the members of a union apart.
 *
 * @example
 * persist(settings, { key: 'settings', merge: withDefaults })()
 */
export const withDefaults = <S>(loaded: S, defaults: S): S => fill(loaded, defaults, []) as S
