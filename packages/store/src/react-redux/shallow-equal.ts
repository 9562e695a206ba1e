import { isPlainObject } from '../values/kinds.ts'
import { sameProps } from '../connect/same-props.ts'
import type { Props } from '../connect/types.ts'

export const isObject = (value: unknown): value is Props => typeof value === 'object' && !!value

/** `sameProps` also sees inherited keys, which a copy leaves behind. */
const ownPart = (value: object): Props =>
  (Array.isArray(value) || isPlainObject(value) ? value : { ...value }) as Props

/** Compares own enumerable string keys, whatever the kind of object. So any two Maps are equal. */
export const shallowEqual = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (isObject(a) && isObject(b) && sameProps(ownPart(a), ownPart(b)))
