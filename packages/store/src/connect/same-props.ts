import type { Props } from './types.ts'

/**
 * `shallowEqual` for props, which are plain objects with string keys. Every connected component
 * runs it on every update, so it allocates nothing.
 */
export const sameProps = (a: Props, b: Props): boolean => {
  let surplus = 0
  for (const key in a) {
    const value = a[key]
    if (!Object.is(value, b[key]) || (value === undefined && !(key in b))) return false
    surplus++
  }
  for (const _ in b) surplus--
  return !surplus
}
