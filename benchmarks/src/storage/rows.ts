import { table, type Table } from '@carafe/store/table'
import { stringId } from '../page/shapes.ts'

export type Task = { id: string; title: string; done: boolean; rank: number }
export type Tasks = Table<string, Task>

export const makeTasks = (size: number): Task[] =>
  Array.from({ length: size }, (_, rank) => ({
    id: stringId(rank),
    title: `Task number ${rank}`,
    done: rank % 3 === 0,
    rank,
  }))

export const tableOf = (tasks: Task[]): Tasks => table(tasks.map((task) => [task.id, task]))

export const retitle =
  (id: string, title: string) =>
  (all: Tasks): Tasks =>
    all.update(id, (task) => ({ ...task, title }))

/** Fails the page, where a library would only log and go on. */
export const createFailures = (): { onError: (error: unknown) => void; assertNone: () => void } => {
  const errors: unknown[] = []
  return {
    onError: (error) => void errors.push(error),
    assertNone: () => {
      if (errors.length) throw errors[0]
    },
  }
}
