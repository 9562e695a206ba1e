import { assertSource, ensure, isSource } from '../internal/assert.ts'
import { isPlainObject } from '../internal/values.ts'
import type { Readable } from '../types.ts'
import { assertComponent, hoistStatics } from './components.ts'
import { contextOrDefault, isContext, storeOrDefault, type Lookup } from './context.ts'
import type { PropsSelector } from './props-selector.ts'
import type { Props, StoreOptions } from './types.ts'

/** All that an adapter needs to know about one connected component. */
export interface Plan {
  /** When false, the component must not subscribe, and its selector gets no state. */
  subscribes: boolean
  forwardRef: boolean | undefined
  /** Gives an instance's store. It calls `lookup` exactly once, so `lookup` may be a hook. */
  findStore: (ownProps: Props, lookup: Lookup) => Readable<unknown>
  /** Makes an instance's selector, once per store. The same result again means: do not render. */
  createSelector: (store: Readable<unknown>) => PropsSelector
}

/** The one function that an adapter writes: it wraps a component according to a plan. */
export type Bind = (component: never, plan: Plan) => object

/** `label` starts every error message, and names the component. */
export const createPlan = (
  label: string,
  options: StoreOptions<unknown>,
  subscribes: boolean,
  createSelector: Plan['createSelector'],
): Plan => {
  ensure(isPlainObject(options), `${label}: options`, 'an object')
  const { store, forwardRef } = options
  const usualContext = contextOrDefault(options.context, `${label}: context`)
  if (store !== undefined) assertSource(store, `${label}: store`)
  return {
    subscribes,
    forwardRef,
    createSelector,
    findStore: (ownProps, lookup) => {
      const context = isContext(ownProps.context) ? ownProps.context : usualContext
      const provided = lookup(context)
      return isSource(ownProps.store)
        ? ownProps.store
        : storeOrDefault(store ?? provided, context, label)
    },
  }
}

/** Gives a wrapper the public face of the component inside it. */
export const present = (wrapper: object, component: unknown, displayName: string): object => {
  assertComponent(component, `${displayName}: the wrapped value`)
  hoistStatics(wrapper, component as object)
  return Object.assign(wrapper, { displayName, WrappedComponent: component })
}
