import { nameOf } from './components.ts'
import { createEitherMatcher } from './either.ts'
import type { Framework } from '../views/framework.ts'

/** Builds a framework's `eitherComponent`. A ref reaches the Right side's component. */
export const createEitherComponent =
  (framework: Framework): ((fallback: object, component: object) => object) =>
  (fallback, component) => {
    const { createElement, useMemo } = framework
    const createMatcher = createEitherMatcher(fallback, component)
    const wrapper = framework.forwardRef(function Either({ eitherProps }, ref) {
      const side = useMemo(createMatcher, [])(eitherProps)
      return useMemo(
        () =>
          createElement(side.component as never, {
            ...side.props,
            key: side.tag,
            ...(ref && side.tag === 'Right' ? { ref } : {}),
          }),
        [side, ref],
      )
    })
    return Object.assign(wrapper, { displayName: `Either(${nameOf(component)})` })
  }
