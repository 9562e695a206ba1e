import { createIndexes } from 'tinybase/indexes'
import { createStore } from 'tinybase/store'
import { WINDOW, type Setup } from './list.ts'

export const live: Setup = (tasks) => {
  const rows = Object.fromEntries(tasks.map(({ id, open, rank }) => [id, { open, rank }]))
  const store = createStore().setTable('tasks', rows)
  return {
    watch: (show) => {
      // Closed tasks are in no slice, so that it sorts only the rows that pass.
      const indexes = createIndexes(store).setIndexDefinition(
        'byRank',
        'tasks',
        (getCell) => (getCell('open') ? 'open' : []),
        'rank',
      )
      const showIds = (): void => show(indexes.getSliceRowIds('byRank', 'open').slice(0, WINDOW))
      indexes.addSliceRowIdsListener('byRank', 'open', showIds)
      showIds()
    },
    setRank: (id, rank) => store.setCell('tasks', id, 'rank', rank),
    add: ({ id, open, rank }) => store.setRow('tasks', id, { open, rank }),
    remove: (id) => store.delRow('tasks', id),
  }
}
