import { paces } from '../method/settings.ts'
import { keyedShapes, type Id, type KeyedShapeName, type Shape } from '../page/shapes.ts'
import { check, scattered, steady, type Scenario } from '../page/steps.ts'

type Write = (id: Id, label: string) => void

export interface History {
  edit: Write
  undo: () => void
  /** Whether undo leaves alone what was written past the history since. */
  keepsForeignEdits: boolean
}

export type Setup = (
  rows: unknown,
  shape: Shape,
) => {
  read: () => unknown
  /** A write that is not recorded, as when it comes from someone else. */
  write: Write
  record: () => History
}

/** Edits that are undone, then plain writes, with no view. */
export const scenario: Scenario<Setup, { shape: KeyedShapeName; size: number }> = async function* (
  setup,
  { size, ...options },
) {
  const shape = keyedShapes[options.shape]
  const ids = Array.from({ length: size }, (_, index) => shape.idOf(index))
  const labels = ids.map((id) => `first ${id}`)
  let store = setup(shape.build(labels), shape)
  const labelOf = (id: Id): string => shape.get(store.read(), id).label
  const checkRows = (after: string): void =>
    check(`rows after ${after}`, ids.map(labelOf).join(), labels.join())

  let writes = 0
  const writeNext = (isKept = true): void => {
    const index = scattered(++writes, size)
    const label = `written ${writes}`
    if (isKept) labels[index] = label
    store.write(ids[index]!, label)
  }

  const { edit, undo, keepsForeignEdits } = store.record()
  const editNext = (): void => edit(ids[scattered(++writes, size)]!, 'edited')
  editNext()
  check('edited row', labelOf(ids[scattered(writes, size)]!), 'edited')
  undo()

  yield steady('undo', () => (editNext(), undo()), paces.store)
  checkRows('undoing')

  yield steady('undoPast', () => (editNext(), writeNext(keepsForeignEdits), undo()), paces.store)
  checkRows('undoing past a foreign edit')

  // A store that no history listens to.
  store = setup(store.read(), shape)
  yield steady('write', writeNext, paces.store)
  checkRows('writing')
}
