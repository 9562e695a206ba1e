import { createCompatConnect } from '@carafe/store/connect'
import { react } from '../framework.ts'
import type { Connect } from './component-types.ts'

/** Gives a component props from a Redux store, top down. */
export const connect = /* @__PURE__ */ createCompatConnect(react) as Connect

/** Another name for `connect`. */
export const legacy_connect: Connect = connect
