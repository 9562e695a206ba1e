import { temporal } from 'zundo'
import { createStore } from 'zustand/vanilla'
import type { Id } from '../page/shapes.ts'
import type { Setup } from './scenario.ts'

export const history: Setup = (rows, shape) => {
  const store = createStore<{ rows: unknown }>()(temporal(() => ({ rows }), { limit: 100 }))
  const { pause, resume, undo } = store.temporal.getState()
  const edit = (id: Id, label: string): void =>
    store.setState((state) => ({ rows: shape.set(state.rows, id, { label }) }))
  return {
    read: () => store.getState().rows,
    write: (id, label) => {
      pause()
      edit(id, label)
      resume()
    },
    // It puts back the whole earlier state.
    record: () => ({ edit, undo, keepsForeignEdits: false }),
  }
}
