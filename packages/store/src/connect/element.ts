import type { Framework, Props } from '../views/framework.ts'

/** The wrapped component's last element, and what it was made of. */
export interface ElementCache {
  element: unknown
  props: Props | undefined
  ref: unknown
}

/** Gives the same element for the same props and ref, so that the framework stops there. */
export const elementOf = (
  framework: Framework,
  cache: ElementCache,
  component: never,
  props: Props,
  ref: unknown,
): unknown => {
  if (props !== cache.props || ref !== cache.ref) {
    cache.element = framework.createElement(component, ref ? { ...props, ref } : props)
    cache.props = props
    cache.ref = ref
  }
  return cache.element
}
