import { createCompatConnect } from '@carafe/store/connect'
import { preact } from '../framework.ts'
import type { Connect } from './component-types.ts'

/** Gives a component props from a Redux store, top down. */
export const connect = /* @__PURE__ */ createCompatConnect(preact) as Connect

/** Another name for `connect`. */
export const legacy_connect: Connect = connect
