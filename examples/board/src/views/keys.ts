import type { IO } from '@carafe/store'
import { move, openCard, remove, selectCard } from '../services/cards.ts'
import { history, undo } from '../services/edits.ts'
import { COLUMNS, type Card } from '../state/card.ts'
import { columns } from '../store.ts'

const ARROWS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
}

/** What a key does on a card, if anything. Arrows move the focus, and with Shift the card. */
export const cardKey = (event: KeyboardEvent, id: string, card: Card): IO<void> | undefined => {
  const { key, shiftKey, altKey, ctrlKey, metaKey } = event
  if (altKey || ctrlKey || metaKey) return
  if (key === 'Enter' || key === ' ') return openCard(id, card)
  if (key === 'Delete' || key === 'Backspace') return remove(id, card)
  if (!ARROWS[key]) return

  const [across, down] = ARROWS[key]
  const [from] = card.place
  const to = COLUMNS[COLUMNS.indexOf(from) + across] ?? from
  const index = Math.max(0, columns[from].read().indexOf(id) + down)
  if (shiftKey) return move(id, to, down > 0 ? index + 1 : index)
  const ids = columns[to].read()
  return selectCard(ids[index] ?? ids.at(-1) ?? id)
}

/** Undo and redo with the usual keys. A text field keeps them for its own text. */
export const onHistoryKey = (event: KeyboardEvent): void => {
  const key = event.key.toLowerCase()
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
  if ((event.target as Element).closest('dialog, :read-write')) return
  event.preventDefault()
  if (key === 'y' || event.shiftKey) history.redo()
  else undo()
}
