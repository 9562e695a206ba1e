import { createStore } from 'zustand/vanilla'
import { answerOf, type Setup, type Task } from './list.ts'

/**
 * zustand, with the filter and sort run once for each version of the rows, as a memoised selector
 * does. The rows are in a Map, which is quicker to copy and to go through than an object.
 */
export const live: Setup = (tasks) => {
  const store = createStore(() => new Map(tasks.map((task) => [task.id, task])))
  const change = (write: (copy: Map<string, Task>) => void): void => {
    const copy = new Map(store.getState())
    write(copy)
    store.setState(copy, true)
  }
  return {
    watch: (show) => {
      const showIds = (): void => show(answerOf([...store.getState().values()]))
      store.subscribe(showIds)
      showIds()
    },
    setRank: (id, rank) => change((all) => all.set(id, { ...all.get(id)!, rank })),
    add: (task) => change((all) => all.set(task.id, task)),
    remove: (id) => change((all) => all.delete(id)),
  }
}
