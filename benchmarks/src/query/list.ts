export type Task = { id: string; open: boolean; rank: number }

export const WINDOW = 50

/** One library's rows. A write that gives a promise is finished when that resolves. */
export interface List {
  /** Starts the query, with any index that it needs: the open tasks of lowest rank. */
  watch: (show: (ids: readonly string[]) => void) => unknown
  setRank: (id: string, rank: number) => unknown
  add: (task: Task) => unknown
  remove: (id: string) => unknown
  /** Only where the rows have an order of their own. */
  order?: { move: (id: string, index: number) => void; ids: () => readonly string[] }
}

export type Setup = (tasks: Task[]) => List

export const isOpen = (task: Task): boolean => task.open
export const byRank = (a: Task, b: Task): number => a.rank - b.rank

export const answerOf = (tasks: Task[]): string[] =>
  tasks
    .filter(isOpen)
    .sort(byRank)
    .slice(0, WINDOW)
    .map(({ id }) => id)
