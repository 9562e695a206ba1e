import { follow } from '../../internal/subscription.ts'
import type { Readable, Unsubscribe } from '../../types.ts'
import type { PropsSelector } from '../props-selector.ts'
import type { Props } from '../types.ts'

/**
 * One subscribing instance of a connected component. Those of one store form a tree that updates top
 * down: only its roots follow the store, and a child is checked once its parent is up to date.
 */
export interface Connection {
  source: Readable<unknown>
  selector: PropsSelector
  /** The nearest connection above, of any store. */
  above: Connection | undefined
  /** The nearest connection above with the same store. */
  parent: Connection | undefined
  children: Set<Connection> | undefined
  /** The newest state that this instance has rendered, or has found no need to render. */
  state: unknown
  /** The own and final props on screen. `ownProps` is absent while hidden or being removed. */
  ownProps: Props | undefined
  props: Props | undefined
  /** What should be on screen. A fresh empty object asks for a render, to find out. */
  next: Props | undefined
  wake: (() => void) | undefined
  subscribe: (wake: () => void) => Unsubscribe
}

/** Until its parent has dealt with a state, a child's own props may be stale for that state. */
export const mustWait = ({ parent }: Connection, state: unknown): boolean =>
  !!parent && !Object.is(parent.state, state)

/** Renders the instance if its props have changed, and otherwise goes on to its children. */
export const check = (connection: Connection): void => {
  let next: Props
  try {
    const state = connection.source.read()
    if (mustWait(connection, state)) return
    // Hidden and removed look alike, and a removed instance must not run its mappers.
    next = connection.ownProps ? connection.selector(state, connection.ownProps) : {}
    if (next === connection.props) connection.state = state
  } catch {
    // If the instance is still there to render, the error comes again and reaches its boundary.
    next = {}
  }
  connection.next = next
  if (next === connection.props) connection.children?.forEach(check)
  else connection.wake?.()
}

export const createConnection = (
  source: Readable<unknown>,
  selector: PropsSelector,
  above: Connection | undefined,
): Connection => {
  let parent = above
  while (parent && parent.source !== source) parent = parent.above
  const connection: Connection = {
    source,
    selector,
    above,
    parent,
    children: undefined,
    state: undefined,
    ownProps: undefined,
    props: undefined,
    next: undefined,
    wake: undefined,
    subscribe: (wake) => {
      const siblings = parent && (parent.children ??= new Set()).add(connection)
      const stop = siblings
        ? () => siblings.delete(connection)
        : follow(source, () => check(connection))
      connection.wake = wake
      // The store may have changed since the render.
      if (connection.ownProps) check(connection)
      return () => {
        connection.wake = undefined
        stop()
      }
    },
  }
  return connection
}
