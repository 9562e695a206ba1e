import { assertFunction, ensure } from '../core/assert.ts'
import { isPlainObject } from '../values/kinds.ts'
import type { Readable, Store } from '../core/types.ts'
import { nameOf } from './components.ts'
import { bindCreators, createDispatch } from './dispatch.ts'
import {
  MapperMapping,
  type AnyMapper,
  type Mappers,
  type Merge,
  type Verify,
} from './props-selector.ts'
import type { Connect, ConnectorTypes } from './signatures.ts'
import type { ConnectOptions, Dispatch, Props } from './types.ts'
import { wrap, type Bind, type CreateMapping } from './wrap.ts'

export type ConnectArguments =
  Parameters<typeof toMappers> extends [string, ...infer Rest] ? Rest : never

/** Checks the arguments of `connect`, and turns every form of `mapDispatch` into a function. */
export const toMappers = (
  label: string,
  mapState?: AnyMapper | null,
  mapDispatch?: AnyMapper | Props | null,
  mergeProps?: Merge | null,
  options?: ConnectOptions<unknown> | null,
): Mappers => {
  ensure(isPlainObject(options ?? {}), label + 'options', 'a plain object')
  const mappers: Props = {
    ...options,
    mapState,
    mergeProps,
    mapDispatch: isPlainObject(mapDispatch)
      ? (dispatch: Dispatch<unknown>) => bindCreators(mapDispatch, dispatch.store, label)
      : (mapDispatch ?? ((dispatch: unknown) => ({ dispatch }))),
  }
  for (const key in mappers) {
    const isMapperOrComparison = /^(map|merge|are)/.test(key)
    if (isMapperOrComparison && mappers[key] != null) assertFunction(mappers[key], label + key)
  }
  return mappers as unknown as Mappers
}

export const requirePlainObject =
  (label: string): Verify =>
  (result, mapperName) => {
    // Every instance comes here on every update, and this test is much the quicker.
    if ((result as object | undefined)?.constructor === Object) return
    ensure(isPlainObject(result), label + mapperName + ' result', 'a plain object')
  }

/** Makes the mapping of each instance of a component. Those of one store share a `dispatch`. */
export const mappingsOf = (mappers: Mappers, verify: Verify, label: string): CreateMapping => {
  const dispatches = new WeakMap<Readable<unknown>, Dispatch<unknown>>()
  return (store) => {
    if (!dispatches.has(store))
      dispatches.set(store, createDispatch(store as Store<unknown>, label))
    return new MapperMapping(mappers, dispatches.get(store), verify)
  }
}

/** Builds an adapter's `connect`. */
export const createConnect = <T extends ConnectorTypes>(bind: Bind): Connect<T> =>
  ((...args: ConnectArguments) =>
    (component: never) => {
      const label = `Connect(${nameOf(component)}): `
      const mappers = toMappers(label, ...args)
      const createMapping = mappingsOf(mappers, requirePlainObject(label), label)
      return wrap(bind, component, label, mappers, !!mappers.mapState, createMapping)
    }) as unknown as Connect<T>
