/** What getters gave, by object and key. A state never changes, so neither does the answer. */
const gotten = new WeakMap<object, Map<PropertyKey, unknown>>()

/** Reads a property once, since a view would take each fresh value of a getter for a change. */
const readOnce = (object: object, key: PropertyKey): unknown => {
  const values = gotten.get(object) ?? new Map<PropertyKey, unknown>()
  if (!values.has(key)) gotten.set(object, values.set(key, object[key as never]))
  return values.get(key)
}

/** Whether the object's class gives it a getter or a method of that name. */
const isOfClass = (object: object, key: PropertyKey): boolean => {
  // What every object has is no part of a state. Arrays have items, and an Error stands for no data.
  if (!(key in object) || key in {} || Array.isArray(object) || object instanceof Error)
    return false
  let found: PropertyDescriptor | undefined
  for (let level: unknown = object; level && !found; level = Object.getPrototypeOf(level)) {
    found = Object.getOwnPropertyDescriptor(level, key)
  }
  return !!found?.get || typeof found?.value === 'function'
}

/** An object's own property, or a getter or method of its class. Nothing else that it inherits. */
export const readProperty = (object: object, key: PropertyKey): unknown => {
  if (!Object.hasOwn(object, key)) return isOfClass(object, key) ? readOnce(object, key) : undefined
  const value: unknown = object[key as never]
  // A second read finds an own getter out far more quickly than asking for its descriptor.
  return Object.is(value, object[key as never]) ? value : readOnce(object, key)
}
