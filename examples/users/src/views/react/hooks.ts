import { createSelectorHook, createStateHook } from '@carafe/store-react'
import { store } from '../../store.ts'

/** Gives the whole state. */
export const useUsers = createStateHook(() => store)

/** Gives something that follows from the state, and renders again only when that changes. */
export const useUsersSelector = createSelectorHook(() => store)
