import {
  createLookup,
  createProvider,
  createUseStore,
  type ProviderProps,
  type UseStore,
} from '@carafe/store/connect'
import type { ComponentChildren } from 'preact'
import { preact } from './framework.ts'

/** Gives a store to `useStore` and `connect` below it: one per request, per widget or per test. */
export const Provider: <S>(props: ProviderProps<S, ComponentChildren>) => ComponentChildren =
  /* @__PURE__ */ createProvider<ComponentChildren>(preact)

/** Gives the store of the nearest Provider of a context, without subscribing to it. */
export const useStore: UseStore = /* @__PURE__ */ createUseStore(
  /* @__PURE__ */ createLookup(preact),
)
