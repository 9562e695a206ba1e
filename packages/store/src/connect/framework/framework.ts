import type { IO, Unsubscribe } from '../../types.ts'
import { NATIVE, type RealContext, type StoreContext } from '../context.ts'
import type { Props } from '../types.ts'

export interface NativeContext {
  Provider: unknown
}

/** The few functions of a React-like framework on which Provider and `connect` are built. */
export interface Framework {
  createElement(type: never, props: Props, ...children: unknown[]): unknown
  createContext(defaultValue: undefined): NativeContext
  useContext(context: never): unknown
  useMemo<A>(compute: IO<A>, inputs: unknown[]): A
  useLayoutEffect(effect: IO<IO<void>>): void
  useSyncExternalStore<A>(
    subscribe: (wake: () => void) => Unsubscribe,
    read: IO<A>,
    readForServer: IO<A>,
  ): A
  /** Makes a component. With `forwardRef` it gets the ref as its second argument, not in its props. */
  defineComponent(render: (props: Props, ref: unknown) => unknown, forwardRef?: boolean): object
}

/** A context's counterpart in a framework. Copies of an adapter share it if they share the framework. */
export const nativeContext = (
  framework: Framework,
  context: StoreContext<unknown>,
): NativeContext => {
  const natives = (context as RealContext)[NATIVE]
  const { createContext } = framework
  if (!natives.has(createContext)) natives.set(createContext, createContext(undefined))
  return natives.get(createContext) as NativeContext
}
