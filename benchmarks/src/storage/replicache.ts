import type { WriteTransaction } from 'replicache'
import { ReplicacheImpl } from 'replicache/impl'
import type { Task } from './rows.ts'
import type { Setup } from './stored.ts'

const mutators = {
  fill: async (transaction: WriteTransaction, tasks: Task[]) => {
    for (const task of tasks) await transaction.set(task.id, task)
  },
  rename: async (transaction: WriteTransaction, { id, title }: { id: string; title: string }) => {
    await transaction.set(id, { ...(await transaction.get<Task>(id)), title })
  },
}

/**
 * Left to itself, Replicache stores an edit in a later idle moment. This is the class behind the public
 * one, whose `persist` does that at once, so none of that wait counts. With no URL it sends nothing.
 */
export const queue: Setup = async (name, tasks) => {
  const client = new ReplicacheImpl({ name, mutators }, { enableScheduledPersist: false })
  if (tasks) await client.mutate.fill(tasks).then(() => client.persist())
  return {
    rename: (id, title) => client.mutate.rename({ id, title }).then(() => client.persist()),
    titleOf: async (id) => (await client.query((transaction) => transaction.get<Task>(id)))?.title,
    close: () => client.close(),
  }
}
