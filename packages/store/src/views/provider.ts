import type { Readable } from '../core/types.ts'
import { providedContext, type Lookup, type StoreContext } from './context.ts'
import { nativeContext, type Framework } from './framework.ts'

export interface ProviderProps<S, Children> {
  store: Readable<NoInfer<S>>
  context?: StoreContext<S>
  children?: Children
}

/** Builds a framework's `Provider`. */
export const createProvider = <Node>(
  framework: Framework,
): (<S>(props: ProviderProps<S, Node>) => Node) =>
  function Provider(props) {
    return framework.createElement(
      nativeContext(framework, providedContext(props.store, props.context)).Provider as never,
      { value: props.store },
      props.children,
    ) as Node
  }

/** Builds the hook that finds what a framework's `Provider` gives. */
export const createLookup =
  (framework: Framework): Lookup =>
  (context) =>
    framework.useContext(nativeContext(framework, context) as never) as ReturnType<Lookup>
