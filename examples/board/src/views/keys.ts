import type { IO } from '@carafe/store'
import { move } from '../services/cards.ts'
import { edit, open, redo, selectCard, undo } from '../services/edits.ts'
import { withRow } from '../state/board.ts'
import { COLUMNS, type Card } from '../state/card.ts'
import { columns } from '../store.ts'

const STEPS: Record<string, [across: number, down: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
}

/** What a key does on a card, if anything. Arrows move the focus, and with Shift the card. */
export const cardKey = (event: KeyboardEvent, id: string, card: Card): IO<void> | undefined => {
  const { key, repeat, shiftKey, altKey, ctrlKey, metaKey } = event
  if (altKey || ctrlKey || metaKey) return
  if (!repeat && (key === 'Enter' || key === ' ')) return open('cards', id, card)
  if (!repeat && (key === 'Delete' || key === 'Backspace')) return edit(withRow('cards', id, null))
  if (!STEPS[key]) return

  const [across, down] = STEPS[key]
  const [from] = card.place
  // A card can go to an empty column, and the focus passes over it.
  const stops = COLUMNS.filter((column) => shiftKey || columns[column].total.read())
  const to = stops[stops.indexOf(from) + across] ?? from
  const index = Math.max(0, columns[from].read().indexOf(id) + down)
  if (shiftKey) return move(id, to, down > 0 ? index + 1 : index)
  const ids = columns[to].read()
  return selectCard(ids[index] ?? ids.at(-1))
}

/** Undo and redo with the usual keys. A text field keeps them for its own text. */
export const onHistoryKey = (event: KeyboardEvent): void => {
  const key = event.key.toLowerCase()
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return
  if ((event.target as Element).closest('dialog, :read-write')) return
  event.preventDefault()
  if (key === 'y' || event.shiftKey) redo()
  else undo()
}
