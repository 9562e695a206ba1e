import { assertFunction, ensure } from '../core/assert.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Store } from '../core/types.ts'
import { nameOf } from './components.ts'
import { requirePlainObject } from './connect.ts'
import { createDispatch } from './dispatch.ts'
import type { PropsSelector } from './props-selector.ts'
import { sameProps } from './same-props.ts'
import type { ConnectAdvanced, ConnectorTypes } from './signatures.ts'
import type { AdvancedOptions, Props } from './types.ts'
import { wrap, type Bind } from './wrap.ts'

/** Adapters may ask twice with the same inputs, and a user's selector need not be memoised. */
const oncePerInput = (selector: PropsSelector, verify: (props: Props) => void): PropsSelector => {
  let last: { state: unknown; ownProps: Props; props: Props } | undefined
  return (state, ownProps) => {
    if (!last || !Object.is(state, last.state) || !sameProps(ownProps, last.ownProps)) {
      const props = selector(state, ownProps)
      verify(props)
      last = { state, ownProps, props }
    }
    return last.props
  }
}

/** Builds an adapter's `connectAdvanced`. */
export const createConnectAdvanced = <T extends ConnectorTypes>(bind: Bind): ConnectAdvanced<T> =>
  ((
      selectorFactory: (dispatch: unknown, options: object) => PropsSelector,
      options?: AdvancedOptions<unknown>,
    ) =>
    (component: never) => {
      const {
        getDisplayName = (name: string) => `Connect(${name})`,
        methodName = 'connectAdvanced',
        shouldHandleStateChanges = true,
        store: _store,
        context: _context,
        forwardRef: _forwardRef,
        ...others
      } = options ?? {}
      const wrappedComponentName = nameOf(component)
      const label = `${methodName}(${wrappedComponentName}): `
      assertFunction(selectorFactory, `${label}selectorFactory`)
      ensure(isPlainObject(options ?? {}), `${label}options`, 'a plain object')
      assertFunction(getDisplayName, `${label}getDisplayName`)
      const displayName = getDisplayName(wrappedComponentName)
      const verify = requirePlainObject(label)
      const factoryOptions = {
        ...others,
        methodName,
        displayName,
        wrappedComponentName,
        WrappedComponent: component,
        shouldHandleStateChanges,
      }
      const wrapper = wrap(
        bind,
        component,
        label,
        options ?? {},
        shouldHandleStateChanges,
        (store) => {
          const selector = selectorFactory(
            createDispatch(store as Store<unknown>, label),
            factoryOptions,
          )
          assertFunction(selector, `${label}selectorFactory result`)
          const select = oncePerInput(
            // An instance that does not subscribe is given no state, but its selector needs one.
            shouldHandleStateChanges ? selector : (_, ownProps) => selector(store.read(), ownProps),
            (props) => verify(props, 'selector'),
          )
          return { select }
        },
      )
      return Object.assign(wrapper, { displayName })
    }) as ConnectAdvanced<T>
