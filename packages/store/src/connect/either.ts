import { ensure } from '../core/assert.ts'
import { isPlainObject } from '../values/kinds.ts'
import { assertComponent, nameOf } from './components.ts'
import { sameProps } from './same-props.ts'
import type { Either, Props } from './types.ts'

export type EitherProps = Either<Props, Props>

/** The side of an Either that is to be shown. */
export interface Side<C> {
  tag: 'Left' | 'Right'
  component: C
  props: Props
}

export const contentOf = (either: EitherProps): Props =>
  either._tag === 'Left' ? either.left : either.right

export const assertEither = (value: unknown, subject: string): void => {
  const either = value as EitherProps | undefined
  const isEither = either?._tag === 'Left' || either?._tag === 'Right'
  ensure(isEither && isPlainObject(contentOf(either)), subject, 'an Either of plain objects')
}

/**
 * The part of `eitherComponent` that is the same in every view layer. Each instance calls the result
 * for a matcher of its own, which gives the same `Side` again while the content is shallowly equal.
 */
export const createEitherMatcher = <C extends object>(
  fallback: C,
  component: C,
): (() => (either: unknown) => Side<C>) => {
  const label = `Either(${nameOf(component)})`
  const subject = `${label}: eitherProps`
  assertComponent(fallback, `${label}: Fallback`)
  assertComponent(component, `${label}: Component`)
  return () => {
    let side: Side<C> | undefined
    return (either) => {
      assertEither(either, subject)
      const tag = (either as EitherProps)._tag
      const props = contentOf(either as EitherProps)
      if (side?.tag !== tag || !sameProps(props, side.props)) {
        side = { tag, props, component: tag === 'Left' ? fallback : component }
      }
      return side
    }
  }
}
