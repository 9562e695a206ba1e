import { lastViewFailure } from '../core/phase.ts'
import { sharedContext } from '../views/context.ts'
import type { Props } from './types.ts'
import type { Bind } from './wrap.ts'
import { createConnection, type Connection } from './connection.ts'
import { nativeContext, type Framework } from '../views/framework.ts'

/** Builds the `bind` of a React-like framework, for `createConnect` and its siblings. */
export const createBinding =
  (framework: Framework): Bind =>
  (component, findStore, createSelector, subscribes, forwardRef) => {
    const Above = nativeContext(framework, sharedContext('Connect'))

    const Connect = (ownProps: Props, second: unknown): unknown => {
      const store = findStore(
        ownProps,
        (context) => framework.useContext(nativeContext(framework, context) as never) as never,
      )
      const above = framework.useContext(Above as never) as Connection | undefined
      const selector = framework.useMemo(() => createSelector(store), [store])
      // A view whose selector has thrown is in this very render, and the parent that removes it may
      // still be waiting its turn. A new connection draws every instance below into this render.
      const connection = framework.useMemo(
        () => (subscribes ? createConnection(framework, store, selector, above) : undefined),
        [selector, above, lastViewFailure()],
      )
      // `subscribes` never changes, so a component always calls the same hooks.
      const props = connection ? connection.useProps_(ownProps) : selector(undefined, ownProps)
      // Without `forwardRef`, the second argument is no ref but the framework's legacy context.
      const ref = forwardRef ? second : undefined
      const children = framework.useMemo(
        () => framework.createElement(component, ref ? { ...props, ref } : props),
        [props, ref],
      )
      return connection
        ? framework.createElement(Above.Provider as never, { value: connection }, children)
        : children
    }

    return framework.memo((forwardRef ? framework.forwardRef(Connect) : Connect) as never)
  }
