// Undo removes a card that this window added, even if another window has changed it since. So such a
// removal is sent with the card as it was added, and the server refuses it if the two differ.
import type { IO } from '@carafe/store'
import type { Card } from '../state/card.ts'
import type { Edit } from '../state/edit.ts'

const added = new Map<string, Card>()

/** Notes the card of an ordinary edit that adds one. */
export const noteAdded = (edit: Edit): Edit => {
  if (!edit.before && edit.after) added.set(edit.id, edit.after)
  return edit
}

/** An undo's edit, as the server is to check it. */
export const asAdded = (edit: Edit): Edit =>
  edit.after ? edit : { id: edit.id, before: added.get(edit.id) }

export const forgetAdded: IO<void> = () => added.clear()
