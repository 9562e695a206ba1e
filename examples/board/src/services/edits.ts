import { at, liftAndApply, transaction, type IO } from '@carafe/store'
import { undoable } from '@carafe/store/undo'
import { receive } from '../state/board.ts'
import { editsBetween, perform, type Edit } from '../state/edit.ts'
import { shown, ui } from '../store.ts'
import { noteUndone, toChecked } from './added.ts'
import { postEdits } from './api.ts'

const refusals = at(ui, 'refusals')

/** Whatever is applied to this shows at once and goes to the server. If refused, it goes back. */
const sent = shown.writable(
  async ({ before, after }, signal) => {
    const edits = editsBetween(before.cards, after.cards).map(toChecked)
    return receive(await postEdits(edits, signal))
  },
  {
    onError: (error, { before, after }) => {
      const reason = (error as Error).message
      const refused = editsBetween(before.cards, after.cards).map((edit) => ({ edit, reason }))
      refusals.apply((all) => [...all, ...refused])()
    },
  },
)

/** This window's own edits. Pushes do not come through here, so undo leaves them alone. */
export const history = undoable(at(sent, 'cards'))()

/** Makes an edit: shown, sent and undoable. */
export const edit = liftAndApply(perform, history)

export const undo: IO<void> = transaction(() => {
  const before = history.read()
  history.undo()
  noteUndone(editsBetween(before, history.read()))
})

export const dismiss = (refused: Edit): IO<void> =>
  refusals.apply((all) => all.filter(({ edit }) => edit !== refused))

export const retry = (refused: Edit): IO<void> =>
  transaction(() => {
    dismiss(refused)()
    edit(refused)()
    at(ui, 'selected').apply(() => refused.id)()
  })
