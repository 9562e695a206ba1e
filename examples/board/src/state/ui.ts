import type { Card, Order } from './card.ts'
import type { Edit } from './edit.ts'

/** What belongs to one window alone. */
export interface Ui {
  readonly search: string
  readonly order: Order
  /** The card that the keyboard's focus follows. */
  readonly selected?: string
  /** The card that is open in the editor, as it was then. */
  readonly opened?: { readonly id: string; readonly card: Card }
  readonly refusals: readonly { readonly edit: Edit; readonly reason: string }[]
}

export const freshUi: Ui = { search: '', order: 'Manual', refusals: [] }
