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

/** The writes of any library that holds one cell per row, in an array. */
export const cellWrites = <Cell>(
  cells: Cell[],
  tickCell: Cell,
  set: (cell: Cell, text: string) => void,
  batch = (change: () => void): void => change(),
): Writes => ({
  setRow: (id, label) => set(cells[id as number]!, label),
  setAll: (labels) => batch(() => labels.forEach((label, index) => set(cells[index]!, label))),
  setTick: (tick) => set(tickCell, String(tick)),
})
