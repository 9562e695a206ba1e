import { create } from 'zustand'
import { initialState, rootWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const selectors: Setup = (labels, shape) => {
  const useStore = create(() => initialState(labels, shape))
  return reactApp({
    // Replacing saves zustand from merging a state that is already whole.
    ...rootWrites(shape, (reducer) => useStore.setState(reducer, true)),
    Header: () => <h1>{useStore((state) => state.tick)}</h1>,
    Row: ({ id }) => <p>{useStore((state) => shape.get(state.rows, id)).label}</p>,
  })
}
