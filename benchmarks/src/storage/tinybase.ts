import { createIndexedDbPersister } from 'tinybase/persisters/persister-indexed-db'
import { createStore } from 'tinybase/store'
import { useCell } from 'tinybase/ui-react'
import type { Setup } from './scenario.ts'

/** It saves after each change, as `startAutoSave` has it do, but by a call that can be awaited. */
export const persister: Setup = (name) => {
  const store = createStore()
  const saving = createIndexedDbPersister(store, name)
  return {
    load: async () => {
      await saving.load()
      return {
        size: store.getRowCount('tasks'),
        titleOf: (id) => store.getCell('tasks', id, 'title') as string,
      }
    },
    fill: (tasks) => {
      store.setTable('tasks', Object.fromEntries(tasks.map(({ id, ...cells }) => [id, cells])))
      return saving.save()
    },
    save: (id, title) => {
      store.setCell('tasks', id, 'title', title)
      return saving.save()
    },
    useTitle: (id) => useCell('tasks', id, 'title', store) as string,
    poll: () => saving.load(),
    close: () => saving.destroy(),
  }
}
