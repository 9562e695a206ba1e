import type { IO, Unsubscribe } from '../core/types.ts'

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
