import { assertSource, isSource } from '../core/assert.ts'
import type { Readable } from '../core/types.ts'
import { assertComponent, hoistStatics, nameOf } from './components.ts'
import { contextOrDefault, isContext, storeOrDefault, type Lookup } from '../views/context.ts'
import type { Mapping, PropsSelector } from './props-selector.ts'
import type { Props, StoreOptions } from './types.ts'

/** The one function that an adapter writes. It wraps a component so that it renders a selector's props. */
export type Bind = (
  component: never,
  /** Gives an instance's store. It calls `lookup` exactly once, so `lookup` may be a hook. */
  findStore: (ownProps: Props, lookup: Lookup) => Readable<unknown>,
  /** Makes an instance's selector, once per store. The same result again means: do not render. */
  createSelector: (store: Readable<unknown>) => PropsSelector,
  /** When false, the component must not subscribe, and its selector gets no state. */
  subscribes: boolean,
  forwardRef: boolean | undefined,
) => object

export type CreateMapping = (store: Readable<unknown>) => Mapping

/** The engine's own `createSelector` also gives the record behind a selector, for `createBinding`. */
export type CreateSelector = Parameters<Bind>[2] & { createMapping?: CreateMapping }

/** What every kind of `connect` does around an adapter's `bind`. */
export const wrap = (
  bind: Bind,
  component: never,
  label: string,
  options: StoreOptions<unknown>,
  subscribes: boolean,
  createMapping: CreateMapping,
): object => {
  assertComponent(component, label + 'component')
  if (options.store) assertSource(options.store, label + 'store')
  const usualContext = contextOrDefault(options.context, label)

  const findStore: Parameters<Bind>[1] = (ownProps, lookup) => {
    const context = isContext(ownProps.context) ? ownProps.context : usualContext
    const provided = lookup(context)
    return storeOrDefault(
      isSource(ownProps.store) ? ownProps.store : (options.store ?? provided),
      context,
      label,
    )
  }

  const createSelector: CreateSelector = (store) => {
    const mapping = createMapping(store)
    return (state, ownProps) => mapping.select(state, ownProps)
  }
  createSelector.createMapping = createMapping

  const wrapper = bind(component, findStore, createSelector, subscribes, options.forwardRef)
  hoistStatics(wrapper, component)
  return Object.assign(wrapper, {
    displayName: `Connect(${nameOf(component)})`,
    WrappedComponent: component,
  })
}
