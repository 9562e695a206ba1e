// Undo removes a card that this window added, even if another window has changed it since. So such a
// removal is sent with the card as it was added, and the server refuses it if the two differ.
import type { IO } from '@carafe/store'
import type { Card } from '../state/card.ts'
import type { Edit } from '../state/edit.ts'

const added = new Map<string, Card>()
const undone = new Set<string>()

/** Notes the cards that an undo has removed. */
export const noteUndone = (edits: Edit[]): void => {
  for (const { id, after } of edits) if (!after) undone.add(id)
}

/** An edit as the server is to check it. */
export const toChecked = (edit: Edit): Edit => {
  const { id, before, after } = edit
  if (!before && !added.has(id)) added.set(id, after!)
  return !after && undone.delete(id) ? { id, before: added.get(id) } : edit
}

export const forgetAdded: IO<void> = () => {
  added.clear()
  undone.clear()
}
