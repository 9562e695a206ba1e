import { createStore, useSelector } from '@tanstack/react-store'
import { initialState, rootWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const selectors: Setup = (labels, shape) => {
  const store = createStore(initialState(labels, shape))
  return reactApp({
    ...rootWrites(shape, store.setState),
    Header: () => <h1>{useSelector(store, (state) => state.tick)}</h1>,
    Row: ({ id }) => <p>{useSelector(store, (state) => shape.get(state.rows, id)).label}</p>,
  })
}
