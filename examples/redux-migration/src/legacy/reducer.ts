import { combineSlices } from '@reduxjs/toolkit'
import { api } from './api.ts'
import { cart } from './cart.ts'

export const rootReducer = combineSlices(api, cart)

export type RootState = ReturnType<typeof rootReducer>
