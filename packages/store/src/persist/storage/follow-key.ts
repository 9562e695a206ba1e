import type { IO, Unsubscribe } from '../../core/types.ts'
import { listen } from '../../saving/page.ts'
import { isFunction } from '../../values/kinds.ts'
import type { PersistStorage } from '../types.ts'

/** Calls `onChange` whenever another tab may have written the key. */
export const followKey = (
  storage: PersistStorage,
  key: string,
  onChange: IO<void>,
): Unsubscribe[] => [
  isFunction(storage.subscribe)
    ? storage.subscribe(key, onChange)
    : // The event of `clear()` has no key.
      listen<StorageEvent>(globalThis.window, 'storage', (event) => {
        if ((event.key ?? key) === key) onChange()
      }),
  // A page that comes back from the back/forward cache has missed whatever happened meanwhile.
  listen<PageTransitionEvent>(globalThis.window, 'pageshow', (event) => {
    if (event.persisted) onChange()
  }),
]
