import { Dexie, liveQuery, type EntityTable } from 'dexie'
import { useEffect, useState } from 'react'
import type { Task } from './rows.ts'
import type { Setup } from './scenario.ts'

export const byRow: Setup = (name) => {
  const db = new Dexie(name) as Dexie & { tasks: EntityTable<Task, 'id'> }
  db.version(1).stores({ tasks: 'id' })
  return {
    load: async () => {
      const all = await db.tasks.toArray()
      // Only the check needs rows by id, so that is not timed.
      let titles: Map<string, string> | undefined
      return {
        size: all.length,
        titleOf: (id) => (titles ??= new Map(all.map((task) => [task.id, task.title]))).get(id),
      }
    },
    // Dexie has promises of its own, and the timing waits only for native ones.
    fill: async (tasks) => db.tasks.bulkPut(tasks),
    save: async (id, title) => db.tasks.update(id, { title }),
    useTitle: (id) => {
      const [title, setTitle] = useState<string>()
      useEffect(() => {
        const watching = liveQuery(() => db.tasks.get(id)).subscribe((task) =>
          setTitle(task?.title),
        )
        return () => watching.unsubscribe()
      }, [id])
      return title
    },
    close: () => db.close(),
  }
}
