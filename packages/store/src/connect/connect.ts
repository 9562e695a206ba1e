import { assertFunction, ensure } from '../internal/assert.ts'
import { isPlainObject } from '../internal/values.ts'
import type { Store } from '../types.ts'
import { nameOf } from './components.ts'
import { bindCreators, createDispatch } from './dispatch.ts'
import { createPlan, present, type Bind, type Plan } from './plan.ts'
import {
  createPropsSelector,
  type AnyMapper,
  type Mappers,
  type Merge,
  type Verify,
} from './props-selector.ts'
import type { Connect, ConnectOptions, ConnectorTypes, Dispatch, Props } from './types.ts'

export type ConnectArguments = [
  mapState?: AnyMapper | null,
  mapDispatch?: AnyMapper | Props | null,
  mergeProps?: Merge | null,
  options?: ConnectOptions<unknown> | null,
]

/** Checks the arguments of `connect`, and turns every form of `mapDispatch` into a function. */
export const toMappers = (
  label: string,
  [mapState, mapDispatch, mergeProps, options]: ConnectArguments,
): Mappers => {
  const mappers: Props = {
    ...options,
    mapState,
    mergeProps,
    mapDispatch: isPlainObject(mapDispatch)
      ? (dispatch: Dispatch<unknown>) => bindCreators(mapDispatch, dispatch.store, label)
      : (mapDispatch ?? ((dispatch: unknown) => ({ dispatch }))),
  }
  for (const key in mappers) {
    const isCallback = /^(map|merge|are)/.test(key)
    if (isCallback && mappers[key] != null) assertFunction(mappers[key], `${label}: ${key}`)
  }
  return mappers as unknown as Mappers
}

export const requirePlainObject =
  (label: string): Verify =>
  (result, mapperName) => {
    if (!isPlainObject(result))
      ensure(false, `${label}: the result of ${mapperName}`, 'a plain object')
  }

export const planConnect = (
  label: string,
  mappers: Mappers,
  options: ConnectArguments[3],
  verify: Verify,
): Plan =>
  createPlan(label, options ?? {}, !!mappers.mapState, (store) =>
    createPropsSelector(mappers, createDispatch(store as Store<unknown>, label), verify),
  )

/** Builds an adapter's `connect`. */
export const createConnect = <T extends ConnectorTypes>(bind: Bind): Connect<T> =>
  ((...args: ConnectArguments) =>
    (component: never) => {
      const label = `Connect(${nameOf(component)})`
      const plan = planConnect(label, toMappers(label, args), args[3], requirePlainObject(label))
      return present(bind(component, plan), component, label)
    }) as unknown as Connect<T>
