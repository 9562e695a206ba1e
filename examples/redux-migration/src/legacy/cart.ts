import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import type { Book } from '../book.ts'

interface CartState {
  lines: { book: Book; quantity: number }[]
  /** `waiting` is the moment in which an order can still be cancelled. */
  order: 'none' | 'waiting' | 'placed'
}

const initialState: CartState = { lines: [], order: 'none' }

export const cart = createSlice({
  name: 'cart',
  initialState,
  reducers: {
    added(state, { payload: book }: PayloadAction<Book>) {
      const line = state.lines.find((line) => line.book.id === book.id)
      if (line) line.quantity++
      else state.lines.push({ book, quantity: 1 })
      state.order = 'none'
    },
    removed(state, { payload: id }: PayloadAction<string>) {
      state.lines = state.lines.filter((line) => line.book.id !== id)
      state.order = 'none'
    },
    orderRequested(state) {
      state.order = 'waiting'
    },
    orderCancelled(state) {
      state.order = 'none'
    },
    orderPlaced: (): CartState => ({ lines: [], order: 'placed' }),
  },
})

export const { added, removed, orderRequested, orderCancelled, orderPlaced } = cart.actions
