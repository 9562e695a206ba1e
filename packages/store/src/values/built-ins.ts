/** Of any realm, such as an iframe's, and of no subclass. */
export const isExactly = (value: unknown, name: 'Map' | 'Set' | 'Date'): boolean =>
  (value as object | undefined)?.constructor?.name === name &&
  {}.toString.call(value) === `[object ${name}]`

/** A Map of any realm, or of a subclass. The tag rules out most other objects quickly. */
export const isMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map ||
  (!!(value as Set<unknown> | undefined)?.[Symbol.toStringTag] && isExactly(value, 'Map'))

/** A Set of any realm, or of a subclass. */
export const isSet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || isExactly(value, 'Set')

/** A Date of any realm, or of a subclass. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date || isExactly(value, 'Date')
