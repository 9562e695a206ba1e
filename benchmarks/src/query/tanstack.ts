import {
  BTreeIndex,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
} from '@tanstack/db'
import { WINDOW, type Setup, type Task } from './list.ts'

export const live: Setup = (initialData) => {
  const tasks = createCollection(
    localOnlyCollectionOptions({ getKey: (task: Task) => task.id, initialData }),
  )
  return {
    watch: async (show) => {
      tasks.createIndex((task) => task.rank, { indexType: BTreeIndex })
      const first = createLiveQueryCollection((builder) =>
        builder
          .from({ task: tasks })
          .where(({ task }) => eq(task.open, true))
          .orderBy(({ task }) => task.rank)
          .limit(WINDOW),
      )
      const showIds = (): void => show([...first.keys()] as string[])
      first.subscribeChanges(showIds)
      await first.preload()
      showIds()
    },
    // Waiting for each transaction keeps unsettled ones from piling up, which would slow it.
    setRank: (id, rank) => tasks.update(id, (task) => void (task.rank = rank)).isPersisted.promise,
    add: (task) => tasks.insert(task).isPersisted.promise,
    remove: (id) => tasks.delete(id).isPersisted.promise,
  }
}
