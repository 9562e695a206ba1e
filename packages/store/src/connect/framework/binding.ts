import { sharedContext } from '../context.ts'
import type { Bind } from '../plan.ts'
import { serverState } from '../selection.ts'
import type { Props } from '../types.ts'
import { check, createConnection, mustWait, type Connection } from './connection.ts'
import { nativeContext, type Framework } from './framework.ts'
import { createLookup } from './provider.ts'

/** Builds the `bind` of a React-like framework, for `createConnect` and its siblings. */
export const createBinding =
  (framework: Framework): Bind =>
  (component, plan) => {
    const { createElement, useContext, useMemo, useLayoutEffect, useSyncExternalStore } = framework
    const lookup = createLookup(framework)
    const Above = nativeContext(framework, sharedContext('connection'))

    const useProps = (connection: Connection, ownProps: Props): Props => {
      const { source, selector } = connection
      let committed = false
      const select = (state: unknown): Props => selector((connection.state = state), ownProps)

      // A layout effect, because it has to see a removal before the parent checks its children.
      useLayoutEffect(() => {
        committed = true
        connection.ownProps = ownProps
        connection.props = connection.next = props
        check(connection)
        return () => (connection.ownProps = undefined)
      })

      const props: Props = useSyncExternalStore(
        connection.subscribe,
        () => {
          // The framework also reads after a commit, at moments that are not top down.
          if (committed) return connection.next!
          const state = source.read()
          return connection.props && mustWait(connection, state) ? connection.props : select(state)
        },
        () => select(serverState(source)),
      )
      return props
    }

    // `plan` never changes, so each component always calls the same hooks.
    return framework.defineComponent(function Connect(ownProps, forwarded) {
      const ref = plan.forwardRef && forwarded
      const source = plan.findStore(ownProps, lookup)
      const selector = useMemo(() => plan.createSelector(source), [source])
      const above = plan.subscribes ? (useContext(Above as never) as Connection) : undefined
      const connection = useMemo(
        () => plan.subscribes && createConnection(source, selector, above),
        [selector, above],
      )
      const props = connection ? useProps(connection, ownProps) : selector(undefined, ownProps)
      return useMemo(() => {
        const children = createElement(component, ref ? { ...props, ref } : props)
        return connection
          ? createElement(Above.Provider as never, { value: connection, children })
          : children
      }, [connection, props, ref])
    }, plan.forwardRef)
  }
