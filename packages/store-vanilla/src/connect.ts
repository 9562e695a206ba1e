import type { Readable } from '@carafe/store'
import {
  createConnect,
  createConnectAdvanced,
  createConnectEither,
  type Bind,
  type Connect,
  type ConnectAdvanced,
  type ConnectEither,
} from '@carafe/store/connect'
import type { AdapterTypes } from './connect-types.ts'
import { eitherComponent } from './either-component.ts'
import { currentIn, type View } from './instance.ts'
import { mount, type Mounted } from './mount.ts'
import { isBelowOutdatedView, postpone } from './paint.ts'
import { lookup } from './provide.ts'
import { useSelector } from './use-selector.ts'

type Props = Record<string, unknown>

// Views paint after their parents, so `connect` is top down with no tree of its own.
const bind: Bind =
  (view: View<Props>, findStore, createSelector, subscribes): View<Props | undefined> =>
  (host) => {
    const instance = currentIn('A connected view', 'setting up')
    let store: Readable<unknown> | undefined
    let select: ReturnType<typeof createSelector>
    let shown: Props | undefined
    let child: Mounted<Props> | undefined

    return (ownProps = {}) => {
      if (typeof ownProps !== 'object' || !ownProps)
        throw new TypeError("A connected view's props must be an object, as in { id }")
      // The state has changed in the middle of a paint above, so these props may be stale.
      if (subscribes && isBelowOutdatedView(instance)) return postpone(instance)
      const found = findStore(ownProps, lookup)
      if (found !== store) select = createSelector(found)
      store = found
      const props = subscribes
        ? useSelector((state) => select(state, ownProps), store)
        : select(undefined, ownProps)
      if (props === shown) return
      // If the paint throws, nobody knows what is shown.
      shown = undefined
      if (child) child.update(props)
      else child = mount(view, host, props)
      shown = props
    }
  }

/** Gives a view props from a store, top down, as react-redux's `connect` does for components. */
export const connect: Connect<AdapterTypes> = /* @__PURE__ */ createConnect(bind)

/** The layer below `connect`: each instance gets its own `(state, ownProps) => props`. */
export const connectAdvanced: ConnectAdvanced<AdapterTypes> =
  /* @__PURE__ */ createConnectAdvanced<AdapterTypes>(bind)

/** `connect` for a `mapState` that returns an Either: a Left shows the fallback. */
export const connectEither: ConnectEither<AdapterTypes> = /* @__PURE__ */ createConnectEither(
  bind,
  eitherComponent,
)
