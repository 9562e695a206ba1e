import type { Framework } from '@carafe/store/connect'
import {
  createContext,
  createElement,
  forwardRef,
  memo,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useSyncExternalStore,
} from 'react'

/** React, as the engine sees it. */
export const react: Framework = {
  createContext,
  createElement,
  useContext,
  useMemo,
  // React 18 warns of layout effects on a server.
  useLayoutEffect: typeof document === 'undefined' ? useEffect : useLayoutEffect,
  useSyncExternalStore,
  defineComponent: (render, forwards) =>
    memo(forwards ? forwardRef(render as never) : (render as never)),
}
