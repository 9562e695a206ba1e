export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function'

/** True for object literals of any realm, and for objects with no prototype. */
export const isPlainObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  !!value && !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as PromiseLike<unknown> | undefined)?.then)

/** Names a value in an error: a primitive as it is written, and anything else by its class. */
export const describe = (value: unknown): string => {
  if (typeof value === 'string') return `"${value}"`
  if (Object(value) !== value) return String(value)
  return 'an instance of ' + ((value as object).constructor?.name || 'Object')
}
