import type { Framework } from '@carafe/store/connect'
import { createContext } from 'preact'
import { useContext, useLayoutEffect, useMemo } from 'preact/hooks'
import { createElement, forwardRef } from './refs.ts'
import { useSyncExternalStore } from './use-sync-external-store.ts'

/** Preact, as the engine sees it. */
export const preact: Framework = {
  createContext,
  createElement,
  useContext,
  useMemo,
  useLayoutEffect,
  useSyncExternalStore,
  forwardRef,
  // For equal props the engine returns the same element, and Preact stops there.
  memo: (component) => component,
}
