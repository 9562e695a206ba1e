import { cellsOf, cellWrites, type Writes } from './app.ts'
import type { Id, Shape } from './shapes.ts'

interface Cell {
  initial: string
  set?: (text: string) => void
}

/** The floor: each row has a framework's own `useState`, and the page calls its setter directly. */
export const localState = (
  labels: string[],
  shape: Shape,
  useState: (initial: string) => [string, (text: string) => void],
): { writes: Writes; useTick: () => string; useLabel: (id: Id) => string } => {
  const cells = cellsOf(labels, shape, (initial): Cell => ({ initial }))
  const useCell = (cell: Cell): string => {
    const [text, set] = useState(cell.initial)
    cell.set = set
    return text
  }
  return {
    writes: cellWrites(cells, (cell, text) => cell.set!(text)),
    useTick: () => useCell(cells.tick),
    useLabel: (id) => useCell(cells.of(id)),
  }
}
