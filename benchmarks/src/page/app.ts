import type { Id, Shape } from './shapes.ts'

/** The changes that a page can make. A header shows the tick, which no row depends on. */
export interface Writes {
  setRow: (id: Id, label: string) => void
  setAll: (labels: string[]) => void
  setTick: (tick: number) => void
}

/** One library's version of the page: a header, then the rows in groups. */
export interface App extends Writes {
  /** Renders at once, effects included, and gives the function that unmounts. */
  mount: (host: HTMLElement, groups: Id[][]) => () => void
  /** Makes a change, and returns once the DOM shows it. */
  flush: (change: () => void) => void
}

export type Setup = (labels: string[], shape: Shape) => App

export interface State {
  rows: unknown
  tick: number
}

export const initialState = (labels: string[], shape: Shape): State => ({
  rows: shape.build(labels),
  tick: 0,
})

/** The writes of any library that holds one state and takes a function from state to state. */
export const rootWrites = (
  shape: Shape,
  update: (reducer: (state: State) => State) => void,
): Writes => ({
  setRow: (id, label) =>
    update((state) => ({ ...state, rows: shape.set(state.rows, id, { label }) })),
  setAll: (labels) => update((state) => ({ ...state, rows: shape.build(labels) })),
  setTick: (tick) => update((state) => ({ ...state, tick })),
})

/** A cell for each row, and one for the header. */
export interface Cells<Cell> {
  rows: Cell[]
  tick: Cell
  of: (id: Id) => Cell
}

/** Finds a row's cell in an array, or in a Map where the ids are strings. */
export const cellsOf = <Cell>(
  labels: string[],
  shape: Shape,
  create: (text: string) => Cell,
): Cells<Cell> => {
  const rows = labels.map((label) => create(label))
  const tick = create('0')
  if (shape.idOf(0) === 0) return { rows, tick, of: (id) => rows[id as number]! }
  const byId = new Map(rows.map((cell, index) => [shape.idOf(index), cell]))
  return { rows, tick, of: (id) => byId.get(id)! }
}

/** The writes of any library that holds one cell per row. */
export const cellWrites = <Cell>(
  cells: Cells<Cell>,
  set: (cell: Cell, text: string) => void,
  batch = (change: () => void): void => change(),
): Writes => ({
  setRow: (id, label) => set(cells.of(id), label),
  setAll: (labels) => batch(() => labels.forEach((label, index) => set(cells.rows[index]!, label))),
  setTick: (tick) => set(cells.tick, String(tick)),
})

const GROUP_SIZE = 100

export const groupsOf = (ids: Id[]): Id[][] =>
  Array.from({ length: ids.length / GROUP_SIZE }, (_, group) =>
    ids.slice(group * GROUP_SIZE, (group + 1) * GROUP_SIZE),
  )
