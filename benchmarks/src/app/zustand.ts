import { create } from 'zustand'
import type { Setup } from './model.ts'
import { box } from './tree.tsx'

export const selectors: Setup = ({ initial, reduce, labelOf }) => {
  const useStore = create(() => initial)
  return {
    dispatch: (action) => useStore.setState((state) => reduce(state, action), true),
    read: useStore.getState,
    Row: ({ id, children }) => {
      const label = useStore((state) => labelOf(state, id))
      return box(label, children)
    },
    Field: ({ name, children }) => {
      const value = useStore((state) => state[name])
      return box(value, children)
    },
  }
}
