import {
  createBinding,
  createConnect,
  createConnectAdvanced,
  createConnectEither,
  createEitherComponent,
  type Connect,
  type ConnectAdvanced,
  type ConnectEither,
} from '@carafe/store/connect'
import type { AdapterTypes, EitherComponent } from './connect-types.ts'
import { react } from './framework.ts'

const bind = /* @__PURE__ */ createBinding(react)

/** Gives a component props from a store, top down, as react-redux's `connect` does. */
export const connect: Connect<AdapterTypes> = /* @__PURE__ */ createConnect(bind)

/** The layer below `connect`: each instance gets its own `(state, ownProps) => props`. */
export const connectAdvanced: ConnectAdvanced<AdapterTypes> =
  /* @__PURE__ */ createConnectAdvanced<AdapterTypes>(bind)

/** Renders `Fallback` with a Left's props, and `Component` with a Right's. */
export const eitherComponent = /* @__PURE__ */ createEitherComponent(react) as EitherComponent

/** `connect` for a `mapState` that returns an Either: a Left renders the Fallback. */
export const connectEither: ConnectEither<AdapterTypes> = /* @__PURE__ */ createConnectEither(
  bind,
  eitherComponent,
)
