import { create, type Store } from '@carafe/store'
import { undoable } from '@carafe/store/undo'
import type { Id } from '../page/shapes.ts'
import type { Setup } from './scenario.ts'

export const history: Setup = (rows, shape) => {
  const store = create(() => ({ rows }))()
  const writeTo = (target: Store<{ rows: unknown }>) => (id: Id, label: string) =>
    target.apply((state) => ({ rows: shape.set(state.rows, id, { label }) }))()
  return {
    read: () => store.read().rows,
    write: writeTo(store),
    record: () => {
      const recorded = undoable(store)()
      return { edit: writeTo(recorded), undo: recorded.undo, keepsForeignEdits: true }
    },
  }
}
