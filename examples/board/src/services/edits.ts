import { at, transaction, type IO, type Reducer } from '@carafe/store'
import { applyPatches, diff } from '@carafe/store/patch'
import { withRow, type Board, type Kind, type Row } from '../state/board.ts'
import { conflictWith, DELETED } from '../state/edit.ts'
import type { Opened } from '../state/ui.ts'
import { history, shown, ui } from '../store.ts'

const opened = at(ui, 'opened')

/** Gives a card the keyboard's focus, and brings it into view. */
export const selectCard = (id?: string): IO<void> => at(ui, 'selected').apply(() => id)

/** Runs an effect, and selects the card that it has changed or brought back. */
const selecting = (effect: IO<void>): IO<void> =>
  transaction(() => {
    const before = history.read().cards
    at(ui, 'blocked').apply(() => undefined)()
    effect()
    const after = history.read().cards
    const id = after.diff(before).find((id) => after.has(id))
    if (id) selectCard(id)()
  })

export const edit = (reducer: Reducer<Board>): IO<void> => selecting(history.apply(reducer))
export const undo = selecting(history.undo)
export const redo = selecting(history.redo)

export const open = (kind: Kind, id: string, row: Row): IO<void> =>
  opened.apply(() => ({ kind, id, row }))

export const close: IO<void> = opened.apply(() => undefined)

/**
 * Saves the fields that were changed in a dialog, or deletes its row. Where that would cross someone
 * else's change, the dialog stays open and says so, and saving again insists.
 */
export const save = ({ kind, id, row, conflict: told }: Opened, next: Row | null): IO<void> =>
  transaction(() => {
    const board = shown.read()
    const patches = diff(withRow(kind, id, row)(board), withRow(kind, id, next)(board))
    const conflict = conflictWith(board, patches)
    if (conflict && conflict !== told) return opened.apply(() => ({ kind, id, row, conflict }))()
    close()
    edit(conflict === DELETED ? withRow(kind, id, next) : applyPatches(patches))()
  })
