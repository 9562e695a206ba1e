import { cellWrites, type Writes } from './app.ts'
import type { Id } from './shapes.ts'

interface Cell {
  initial: string
  set?: (text: string) => void
}

/** The floor: each row has a framework's own `useState`, and the page calls its setter directly. */
export const localState = (
  labels: string[],
  useState: (initial: string) => [string, (text: string) => void],
): { writes: Writes; useTick: () => string; useLabel: (id: Id) => string } => {
  const rows: Cell[] = labels.map((initial) => ({ initial }))
  const tick: Cell = { initial: '0' }
  const useCell = (cell: Cell): string => {
    const [text, set] = useState(cell.initial)
    cell.set = set
    return text
  }
  return {
    writes: cellWrites(rows, tick, (cell, text) => cell.set!(text)),
    useTick: () => useCell(tick),
    useLabel: (id) => useCell(rows[id as number]!),
  }
}
