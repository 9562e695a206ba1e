import { ensure } from '../core/assert.ts'
import { inDevelopment } from '../core/development.ts'
import { serverState } from '../core/internals.ts'
import { noteViewFailure } from '../core/phase.ts'
import { follow, register } from '../core/subscription.ts'
import type { IO, Readable, Unsubscribe } from '../core/types.ts'
import type { Mapping } from './props-selector.ts'
import type { Props } from './types.ts'
import type { Framework } from '../views/framework.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * One subscribing instance of a connected component. Those of one store form a tree that updates top
 * down: only its roots follow the store, and a child is checked once its parent is up to date.
 * This much of it is shared with other copies of the package.
 */
export interface Connection {
  store: Readable<unknown>
  /** The nearest connection above, of any store. */
  parent: Connection | undefined
  /** The newest state that this instance has rendered, or has found no need to render. */
  state?: unknown
  check_(): void
  /** The checks of its children. */
  listeners_?: Set<IO<void>> | undefined
}

const assertSteady = (store: Readable<unknown>): void =>
  ensure(
    Object.is(store.read(), store.read()),
    "A store's read",
    'steady: the same value until the state changes',
  )

/** Until its parent has dealt with a state, a child's own props may be stale for that state. */
const isBehind = (parent: Connection | undefined): boolean | undefined =>
  parent && !Object.is(parent.state, parent.store.read())

/** One flat record, since an update's time goes on fetching each instance's objects from memory. */
export class Instance implements Connection {
  declare store: Readable<unknown>
  declare private mapping: Mapping
  /** The nearest connection above of the same store. */
  declare private upstream: Connection | undefined
  /** The own props on screen. Absent while the instance is hidden or being removed. */
  declare private shownOwnProps: Props | undefined
  declare private shownProps: Props | undefined
  /** What should be on screen. A fresh empty object asks for a render, to find out. */
  declare private nextProps: Props | undefined
  declare state: unknown
  declare listeners_: Set<IO<void>> | undefined
  declare parent: Connection | undefined
  declare private wake: IO<void> | undefined

  constructor(store: Readable<unknown>, mapping: Mapping, parent?: Connection) {
    let upstream = parent
    while (upstream && upstream.store !== store) upstream = upstream.parent
    // With a read that is not steady, the parent would never be up to date, and the page would freeze.
    if (upstream)
      inDevelopment(() => process.env.NODE_ENV !== 'production' && assertSteady)?.(store)
    this.store = store
    this.mapping = mapping
    this.upstream = upstream
    this.shownOwnProps = this.shownProps = this.nextProps = this.state = this.listeners_ = undefined
    this.parent = parent
    this.wake = undefined
    this.subscribe = this.subscribe.bind(this)
  }

  /** Renders the instance if its props have changed, and otherwise goes on to its children. */
  check_(): void {
    let next: Props
    try {
      // A foreign source may notify much later, so the parent is not left to wait for that.
      if (isBehind(this.upstream)) return this.upstream!.check_()
      const state = this.store.read()
      // Hidden and removed look alike, and a removed instance must not run its mappers.
      next = this.shownOwnProps ? this.mapping.select(state, this.shownOwnProps) : {}
      if (next === this.shownProps) this.state = state
    } catch {
      // If the instance is still there to render, the error comes again and reaches its boundary.
      next = {}
      noteViewFailure()
    }
    if (next !== this.nextProps) this.nextProps = next
    if (next === this.shownProps) this.listeners_?.forEach((checkChild) => checkChild())
    else this.wake?.()
  }

  private subscribe(wake: IO<void>): Unsubscribe {
    const { store, upstream } = this
    const check = this.check_.bind(this)
    this.wake = wake
    // The store may have changed since the render.
    check()
    return upstream ? register((upstream.listeners_ ??= new Set()), check) : follow(store, check)
  }

  /** The hook that gives this render's final props. */
  useProps_(framework: Framework, ownProps: Props): Props {
    let props: Props | undefined
    let committed = false
    const select = (state: unknown): Props => {
      // A state that is read after the render has not reached the children.
      if (!props) this.state = state
      return this.mapping.select(state, ownProps)
    }

    // A layout effect, because it has to see a removal before the parent checks its children.
    framework.useLayoutEffect(() => {
      committed = true
      this.shownOwnProps = ownProps
      this.shownProps = this.nextProps = props
      this.check_()
      return () => {
        this.shownOwnProps = undefined
      }
    })

    return (props = framework.useSyncExternalStore(
      this.subscribe,
      // The framework also reads after a commit, at moments that are not top down.
      () => {
        if (committed) return this.nextProps!
        return this.shownProps && isBehind(this.upstream)
          ? this.shownProps
          : select(this.store.read())
      },
      () => select(serverState(this.store)),
    ))
  }
}
