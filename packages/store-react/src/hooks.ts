import { createHooks, type Hooks } from '@carafe/store/connect'
import { useSelector } from './use-selector.ts'
import { useState } from './use-state.ts'

const hooks = createHooks(useSelector, useState)

/** Makes a `useState` for one source. `getSource` may itself call hooks. */
export const createStateHook: Hooks['createStateHook'] = hooks.createStateHook

/** Makes a `useSelector` for one source. `getSource` may itself call hooks. */
export const createSelectorHook: Hooks['createSelectorHook'] = hooks.createSelectorHook
