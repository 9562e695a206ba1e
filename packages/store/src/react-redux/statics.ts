import { hoistStatics } from '../connect/components.ts'

/** Besides those that the engine knows, these would change what a framework makes of the wrapper. */
const RESERVED =
  '$$typeof type compare displayName contextTypes childContextTypes getDefaultProps mixins'

/**
 * Copies statics as react-redux does: inherited ones too, and getters as getters. The engine chooses
 * the keys, from property descriptors in the place of values.
 */
export const inheritStatics = (wrapper: object, component: unknown): void => {
  const taken = Object.fromEntries(RESERVED.split(' ').map((key) => [key, undefined]))
  const chosen = Object.create(taken) as PropertyDescriptorMap
  for (
    let level = component;
    Object(level) === level && level !== Function.prototype && level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    hoistStatics(chosen, Object.getOwnPropertyDescriptors(level))
  }
  Object.defineProperties(wrapper, chosen)
}
