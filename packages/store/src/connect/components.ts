import { ensure } from '../core/assert.ts'
import { isFunction } from '../values/kinds.ts'

/** A function, or one of the objects that `memo`, `forwardRef` and `lazy` return. */
interface Component {
  $$typeof?: unknown
  /** Only an element has these. */
  props?: unknown
  displayName?: string
  name?: string
  type?: Component
  render?: Component
}

export const assertComponent = (value: Component | undefined, subject: string): void =>
  ensure(value?.$$typeof ? !value.props : isFunction(value), subject, 'a component')

export const nameOf = (component: Component | undefined): string =>
  component
    ? component.displayName || component.name || nameOf(component.type ?? component.render)
    : 'Component'

/** Copies a component's statics, except those that mean something to the language or a framework. */
export const hoistStatics = (wrapper: object, component: object): void => {
  for (const key of Reflect.ownKeys(component)) {
    const isReserved =
      key in wrapper ||
      key in Function ||
      /^(render|defaultProps|propTypes|contextType|getDerived.*)$/.test(String(key))
    if (!isReserved) wrapper[key as never] = component[key as never]
  }
}
