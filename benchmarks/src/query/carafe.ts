import { create } from '@carafe/store'
import { query, table } from '@carafe/store/table'
import { byRank, isOpen, WINDOW, type Setup } from './list.ts'

export const live: Setup = (tasks) => {
  const store = create(() => table(tasks.map((task) => [task.id, task] as const)))()
  return {
    watch: (show) => {
      const first = query(store, { where: isOpen, orderBy: byRank, limit: WINDOW })
      first.subscribe(show)()
      show(first.read())
    },
    setRank: (id, rank) => store.apply((all) => all.update(id, (task) => ({ ...task, rank })))(),
    add: (task) => store.apply((all) => all.with(task.id, task))(),
    remove: (id) => store.apply((all) => all.without(id))(),
    order: {
      move: (id, index) => store.apply((all) => all.move(id, index))(),
      ids: () => store.read().ids,
    },
  }
}
