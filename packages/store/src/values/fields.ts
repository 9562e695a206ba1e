// The fields of plain objects, where `__proto__` is a key like any other.

export type Fields = Record<PropertyKey, unknown>

export const hasField = (object: object, key: PropertyKey): boolean =>
  ({}).propertyIsEnumerable.call(object, key)

/** Nothing that the object inherits. */
export const fieldOf = (object: object, key: PropertyKey): unknown =>
  Object.hasOwn(object, key) ? (object as Fields)[key] : undefined

/** The object's own enumerable keys, symbols too. */
export const fieldsOf = (object: object): PropertyKey[] => {
  const symbols = Object.getOwnPropertySymbols(object)
  const names = Object.keys(object)
  return symbols.length ? [...names, ...symbols.filter((key) => hasField(object, key))] : names
}

export const copyFields = (object: object): Fields => {
  const prototype = Object.getPrototypeOf(object) as object | null
  if (prototype && !hasField(object, '__proto__')) return { ...object }
  // React Native compiles a spread to assignments, which would take `__proto__` for the prototype.
  return Object.setPrototypeOf(Object.assign(Object.create(null), object), prototype) as Fields
}

/** Changes a copy that nobody else has seen yet. */
export const setField = (copy: Fields, key: PropertyKey, value: unknown): Fields => {
  if (key !== '__proto__') copy[key] = value
  else
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    })
  return copy
}
