import type { Readable } from '@carafe/store'
import {
  createUseStore,
  providedContext,
  type Lookup,
  type StoreContext,
  type UseStore,
} from '@carafe/store/connect'
import { assertFunction, currentIn, runtime, type View } from './instance.ts'
import type { Instance } from './protocol.ts'
import { viewAbove } from './tree.ts'

export const lookup: Lookup = (context) => {
  // The current view is setting up or painting, or has been unmounted in the middle of that.
  let instance: Instance | undefined =
    runtime.current ?? currentIn('useStore', 'setting up', 'painting')
  while (instance && !instance.provided?.has(context)) instance = viewAbove(instance)
  return instance?.provided!.get(context)
}

/** Gives a store to `useStore` and `connect` in a view and below it. */
export const provide = <S>(
  store: Readable<NoInfer<S>>,
  context?: StoreContext<S>,
): (<P>(view: View<P>) => View<P>) => {
  const filled = providedContext(store, context)
  return (view) => {
    assertFunction(view, 'view')
    return (host) => {
      const instance = currentIn('A view from provide', 'setting up')
      ;(instance.provided ??= new Map()).set(filled, store)
      return view(host)
    }
  }
}

/** Gives the store that the nearest `provide` of a context gives. It works during set-up too. */
export const useStore: UseStore = /* @__PURE__ */ createUseStore(lookup)
