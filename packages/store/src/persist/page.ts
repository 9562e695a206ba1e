import { isFunction } from '../values/kinds.ts'
import type { IO, Unsubscribe } from '../core/types.ts'
import type { PersistStorage } from './types.ts'

/** Whether this is a page or an app's screen, and not a server. React Native has only a `window`. */
export const isPage = (): boolean =>
  typeof document !== 'undefined' || (typeof window !== 'undefined' && !('Deno' in globalThis))

/** A hidden page may be ended without notice, so it cannot afford to wait for a timer. */
export const isHidden = (): boolean => globalThis.document?.visibilityState === 'hidden'

/** Does nothing where there is no such target, as on a server or in React Native. */
export const listen = <E extends Event>(
  target: Partial<EventTarget> | undefined,
  type: string,
  handler: (event: E) => unknown,
): Unsubscribe => {
  target?.addEventListener?.(type, handler as EventListener)
  return () => target?.removeEventListener?.(type, handler as EventListener)
}

/** Calls `onHide` at the last moment at which the page is sure to be running. */
export const followHiding = (onHide: IO<void>): Unsubscribe[] => [
  listen(globalThis.window, 'pagehide', onHide),
  listen(globalThis.document, 'visibilitychange', () => isHidden() && onHide()),
]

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
