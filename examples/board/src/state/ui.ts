import type { Patch } from '@carafe/store/patch'
import type { Kind, Row } from './board.ts'
import type { Column, Filter } from './card.ts'

/** A row that is open in a dialog, as it was then, and any conflict that its user has been told of. */
export interface Opened {
  readonly kind: Kind
  readonly id: string
  readonly row: Row
  readonly conflict?: string
}

/** What belongs to one window alone. */
export interface Ui {
  readonly filter: Filter
  /** The text in the search field, which the filter follows. */
  readonly typed: string
  /** The card that the keyboard's focus follows. */
  readonly selected?: string
  readonly opened?: Opened
  /** The gap in which a dragged card would land. */
  readonly drop?: { readonly column: Column; readonly index: number }
  /** The last undo or redo, if it met a later change: what it would have done. */
  readonly blocked?: { readonly kind: 'undo' | 'redo'; readonly patches: readonly Patch[] }
  /** Whether the user is being asked about signing out. */
  readonly isLeaving?: boolean
}

export const freshUi: Ui = { filter: { search: '', order: 'Manual' }, typed: '' }
