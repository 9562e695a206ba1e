import { ensure } from '../core/assert.ts'
import { inDevelopment } from '../core/development.ts'
import { serverState } from '../core/internals.ts'
import { noteViewFailure } from '../core/phase.ts'
import { follow, register } from '../core/subscription.ts'
import type { IO, Readable, Unsubscribe } from '../core/types.ts'
import type { PropsSelector } from './props-selector.ts'
import type { Props } from './types.ts'
import type { Framework } from '../views/framework.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * One subscribing instance of a connected component. Those of one store form a tree that updates top
 * down: only its roots follow the store, and a child is checked once its parent is up to date.
 */
export interface Connection {
  store: Readable<unknown>
  /** The nearest connection above, of any store. */
  parent: Connection | undefined
  /** The newest state that this instance has rendered, or has found no need to render. */
  state?: unknown
  check_: IO<void>
  /** The checks of its children. */
  listeners_?: Set<IO<void>>
  /** The hook that gives this render's final props. */
  useProps_: (ownProps: Props) => Props
}

const assertSteady = (store: Readable<unknown>): void =>
  ensure(
    Object.is(store.read(), store.read()),
    "A store's read",
    'steady: the same value until the state changes',
  )

/**
 * Until its parent has dealt with a state, a child's own props may be stale for that state. This is
 * no closure of the instance, since an update's time goes on fetching each one's objects from memory.
 */
const isBehind = (parent: Connection | undefined): boolean | undefined =>
  parent && !Object.is(parent.state, parent.store.read())

export const createConnection = (
  framework: Framework,
  store: Readable<unknown>,
  selector: PropsSelector,
  above: Connection | undefined,
): Connection => {
  let parent = above
  while (parent && parent.store !== store) parent = parent.parent
  // With a read that is not steady, the parent would never be up to date, and the page would freeze.
  if (parent) inDevelopment(() => process.env.NODE_ENV !== 'production' && assertSteady)?.(store)
  /** The own props on screen. Absent while the instance is hidden or being removed. */
  let shownOwnProps: Props | null | undefined
  let shownProps: Props | undefined
  /** What should be on screen. A fresh empty object asks for a render, to find out. */
  let nextProps: Props
  let wake: IO<void> | undefined

  /** Renders the instance if its props have changed, and otherwise goes on to its children. */
  const check = (): void => {
    try {
      // A foreign source may notify much later, so the parent is not left to wait for that.
      if (isBehind(parent)) return parent!.check_()
      const state = store.read()
      // Hidden and removed look alike, and a removed instance must not run its mappers.
      nextProps = shownOwnProps ? selector(state, shownOwnProps) : {}
      if (nextProps === shownProps) connection.state = state
    } catch {
      // If the instance is still there to render, the error comes again and reaches its boundary.
      nextProps = {}
      noteViewFailure()
    }
    if (nextProps === shownProps) connection.listeners_?.forEach((checkChild) => checkChild())
    else wake?.()
  }

  const subscribe = (listener: IO<void>): Unsubscribe => {
    wake = listener
    // The store may have changed since the render.
    check()
    if (!parent) return follow(store, check)
    parent.listeners_ ??= new Set()
    return register(parent.listeners_, check)
  }

  const connection: Connection = {
    store,
    parent: above,
    check_: check,
    useProps_: (ownProps) => {
      let rendered = false
      let committed = false
      const select = (state: unknown): Props => {
        // A state that is read after the render has not reached the children.
        if (!rendered) connection.state = state
        return selector(state, ownProps)
      }

      // A layout effect, because it has to see a removal before the parent checks its children.
      framework.useLayoutEffect(() => {
        committed = true
        shownOwnProps = ownProps
        shownProps = props
        nextProps = props
        check()
        return () => {
          shownOwnProps = null
        }
      })

      const props = framework.useSyncExternalStore(
        subscribe,
        // The framework also reads after a commit, at moments that are not top down.
        () => {
          if (committed) return nextProps
          return shownProps && isBehind(parent) ? shownProps : select(store.read())
        },
        () => select(serverState(store)),
      )
      rendered = true
      return props
    },
  }
  return connection
}
