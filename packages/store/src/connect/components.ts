import { ensure } from '../internal/assert.ts'

/** A function, or one of the objects that `memo`, `forwardRef` and `lazy` return. */
interface Component {
  $$typeof?: unknown
  displayName?: string
  name?: string
  type?: Component
  render?: Component
}

export const assertComponent = (value: unknown, subject: string): void =>
  ensure(
    typeof value === 'function' || (value as Component | undefined)?.$$typeof,
    subject,
    'a component',
  )

export const nameOf = (component: Component | undefined): string =>
  component
    ? component.displayName || component.name || nameOf(component.type ?? component.render)
    : 'Component'

/** Statics that mean something to the language or a framework, and would change the wrapper. */
const RESERVED =
  /^(\$\$typeof|__f|_payload|_init|name|length|prototype|arguments|caller|render|type|compare|displayName|defaultProps|propTypes|(childC|c)ontextTypes?|getDerivedStateFrom\w+)$/

export const hoistStatics = (target: object, component: object): void => {
  for (const key of Reflect.ownKeys(component)) {
    if (!RESERVED.test(String(key))) {
      Object.defineProperty(target, key, {
        ...Object.getOwnPropertyDescriptor(component, key),
        configurable: true,
      })
    }
  }
}
