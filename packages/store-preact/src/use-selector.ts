import { createSelection, type UseSelector } from '@carafe/store/connect'
import { useMemo } from 'preact/hooks'
import { useSyncExternalStore } from './use-sync-external-store.ts'

/** Gives what the selector makes of the source, and renders again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  const { subscribe, readers } = useMemo(() => createSelection(source), [source])
  return useSyncExternalStore(subscribe, ...readers(selector, options))
}
