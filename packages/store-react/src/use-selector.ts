import { createSelection, type UseSelector } from '@carafe/store/connect'
import { useMemo, useSyncExternalStore } from 'react'

/** Gives what the selector makes of the source, and renders again only when that changes. */
export const useSelector: UseSelector = (selector, source, options) => {
  const { subscribe, readers } = useMemo(() => createSelection(source), [source])
  return useSyncExternalStore(subscribe, ...readers(selector, options))
}
