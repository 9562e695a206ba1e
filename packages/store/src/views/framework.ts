import { KEY } from '../protocol.ts'
import type { IO, Unsubscribe } from '../core/types.ts'
import type { RealContext, StoreContext } from './context.ts'

/** A component's props. */
export type Props = Record<string, unknown>

/** A context of the framework's own. */
export interface NativeContext {
  Provider: unknown
}

/** The functions of React, or their likes, on which Provider and `connect` are built. */
export interface Framework {
  createElement(type: never, props: Props, child?: unknown): unknown
  createContext(defaultValue?: undefined): NativeContext
  useContext(context: never): unknown
  useMemo<A>(compute: IO<A>, inputs: unknown[]): A
  useLayoutEffect(effect: IO<IO<void>>): void
  useSyncExternalStore<A>(
    subscribe: (wake: () => void) => Unsubscribe,
    read: IO<A>,
    readForServer: IO<A>,
  ): A
  forwardRef(render: (props: Props, ref: unknown) => unknown): object
  memo(component: never): object
}

/** A context's counterpart in a framework. Copies of an adapter share it if they share the framework. */
export const nativeContext = (
  { createContext }: Framework,
  context: StoreContext<unknown>,
): NativeContext => {
  const natives = (context as RealContext)[KEY]
  if (!natives.get(createContext)) natives.set(createContext, createContext())
  return natives.get(createContext) as NativeContext
}
