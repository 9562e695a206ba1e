import type { IO } from '@carafe/store'
import { selectCard } from '../services/edits.ts'
import type { Column } from '../state/card.ts'
import { columns } from '../store.ts'

/**
 * Selects the card that gets the focus. When whatever has the focus leaves the page, it goes to the
 * next message, or else to the card that is nearest to where it last was on the board.
 */
export const keepFocus: IO<void> = () => {
  let focused: HTMLElement | undefined
  let column: Column = 'Backlog'
  let index = 0

  addEventListener('focusin', ({ target }) => {
    focused = target as HTMLElement
    selectCard(focused.dataset.id)()
    column = (focused.closest<HTMLElement>('.column')?.dataset.column as Column) ?? column
    if (focused.dataset.id) index = Number(focused.parentElement?.ariaPosInSet) - 1
  })

  new MutationObserver(() => {
    if (!focused || focused.isConnected || document.activeElement !== document.body) return
    const ids = columns[column].read()
    const id = ids[index] ?? ids.at(-1)
    const message = focused.closest('.message') && document.querySelector<HTMLElement>('.message')
    if (message) message.focus()
    else if (id) selectCard(id)()
    else document.querySelector<HTMLElement>(`.column[data-column=${column}]`)?.focus()
  }).observe(document.body, { childList: true, subtree: true })
}

/** Swallows the rest of a double click whose first half has put something else under the pointer. */
export const guardDoubleClicks: IO<void> = () => {
  let first: EventTarget | null
  const guard = (event: MouseEvent): void => {
    if (event.detail === 1) first = event.target
    if (event.detail < 2 || event.target === first) return
    event.preventDefault()
    event.stopPropagation()
  }
  for (const type of ['mousedown', 'click'] as const) addEventListener(type, guard, true)
}
