import { Instance, type Connection } from '../connect/connection.ts'
import { elementOf } from '../connect/element.ts'
import type { Framework, NativeContext } from '../views/framework.ts'
import type { Verify } from '../connect/props-selector.ts'
import type { ConnectOptions, Props } from '../connect/types.ts'
import { defaultContext, type ContextValue, type ReduxStore } from './context.ts'
import { loadDevelopment } from './development.ts'
import { toMappingFactory } from './mappers.ts'
import { createSourceCache } from './source.ts'
import { inheritStatics } from './statics.ts'
import { createSubscription, notifications } from './subscription.ts'
import type { Subscription } from './types.ts'

interface Options extends Omit<ConnectOptions<unknown>, 'context' | 'store'> {
  context?: NativeContext
  pure?: unknown
}

interface Component {
  $$typeof?: unknown
  props?: unknown
  displayName?: string
  name?: string
}

const acceptAnything: Verify = () => {}

const isReduxStore = (value: unknown): value is ReduxStore =>
  !!value && !!(value as ReduxStore).getState && !!(value as ReduxStore).dispatch

const isContext = (value: unknown): value is NativeContext =>
  !!(value as { Consumer?: unknown } | undefined)?.Consumer

const describe = (value: unknown): string => {
  try {
    return JSON.stringify(value)
  } catch {
    return String(value)
  }
}

const assertComponent = (value: Component | undefined): void => {
  if (/^(function|string|symbol)$/.test(typeof value)) return
  // An element has a `$$typeof` too.
  if (value?.$$typeof && !value.props) return
  throw TypeError(
    `You must pass a component to the function returned by connect. Instead received ${describe(value)}`,
  )
}

/**
 * The subscription that an instance gives to what is below it, which hears once the instance is up
 * to date. A row with nothing below it never gets a listener, and so pays nothing for it.
 */
const subscriptionBelow = (connection: Connection): Subscription => {
  const subscription = createSubscription(() => {
    let relayed = notifications.count
    // The engine also goes on to the children after a render that only new props caused.
    const relay = (): void => {
      if (relayed === notifications.count) return
      relayed = notifications.count
      subscription.getListeners().notify()
    }
    const listeners = (connection.listeners_ ??= new Set()).add(relay)
    return () => listeners.delete(relay)
  })
  return subscription
}

/** As in react-redux, the outer layer is the `forwardRef`: React 18.3 warns of a memo's `defaultProps`. */
const memoWithRef = (
  { createElement, forwardRef, memo }: Framework,
  render: (props: Props, ref: unknown) => unknown,
): object => {
  const inner = memo(forwardRef(render) as never)
  return forwardRef((props, ref) => createElement(inner as never, { ...props, ref }))
}

/** Builds a framework's replacement for react-redux's `connect`. The adapter gives it its type. */
export const createCompatConnect = (framework: Framework): unknown => {
  const { createElement, useContext, useMemo } = framework
  const development = loadDevelopment()
  const sourceOf = createSourceCache(framework)

  return (
    mapStateToProps: unknown,
    mapDispatchToProps: unknown,
    mergeProps: unknown,
    given?: Options,
  ) => {
    const { context: usualContext = defaultContext(framework), pure, ...options } = given ?? {}
    const { forwardRef } = options
    if (pure !== undefined) development?.warnOfPure()

    return (component: Component) => {
      assertComponent(component)
      const name = component.displayName || component.name || 'Component'
      const displayName = `Connect(${name})`
      const args = { mapStateToProps, mapDispatchToProps, mergeProps }
      const createMapping = toMappingFactory(args, options, name)

      const Connect = (ownProps: Props, forwarded: unknown): unknown => {
        const ref = forwardRef && forwarded
        const context = isContext(ownProps.context) ? ownProps.context : usualContext
        const provided = useContext(context as never) as ContextValue | null
        const ownStore = isReduxStore(ownProps.store) ? ownProps.store : undefined
        const store = ownStore ?? provided?.store
        if (!store) {
          throw Error(
            `Could not find "store" in the context of "${displayName}". Render it below a <Provider> of the context that it is connected to, or give it a store prop.`,
          )
        }

        const memory = useMemo(() => {
          const verify = development?.createVerify(displayName) ?? acceptAnything
          const mapping = createMapping(store.dispatch, verify)
          return { mapping, element: undefined, props: undefined, ref: undefined }
        }, [store])
        const link = useMemo(() => {
          if (!mapStateToProps) return
          const source = sourceOf(store, ownStore ? undefined : provided!)
          // The tree runs through the context's subscriptions, where hooks and other libraries join
          // it. So to the engine each instance is a root, whose source is the subscription above.
          const instance = new Instance(source, memory.mapping)
          // A store prop is for this instance alone.
          const value = ownStore
            ? provided
            : { ...provided, subscription: subscriptionBelow(instance) }
          return { instance, value, framework: source.framework }
        }, [memory, ownStore, provided])

        // `mapStateToProps` never changes, so a component always calls the same hooks.
        const props = link
          ? link.instance.useProps_(link.framework, ownProps)
          : memory.mapping.select(undefined, ownProps)

        const child = elementOf(framework, memory, component as never, props, ref)
        return link ? createElement(context.Provider as never, { value: link.value }, child) : child
      }

      Connect.displayName = displayName
      const wrapper = forwardRef
        ? memoWithRef(framework, Connect)
        : framework.memo(Connect as never)
      // As in react-redux, the `WrappedComponent` of a wrapper inside this one wins.
      Object.assign(wrapper, { displayName, WrappedComponent: component })
      inheritStatics(wrapper, component)
      return wrapper
    }
  }
}
