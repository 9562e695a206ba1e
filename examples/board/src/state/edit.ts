// An edit is a list of patches, each to one row or to one field of a row.
import { deepEqual } from '@carafe/store'
import type { Patch } from '@carafe/store/patch'
import type { Board, Kind, Row } from './board.ts'
import type { Card } from './card.ts'

export const DELETED = 'The card is no longer on the board.'

interface Parts {
  readonly path: readonly [kind: Kind, id: string, field?: string]
  readonly before?: unknown
  readonly after?: unknown
}

/** A patch, typed as the board's are. */
export const partsOf = (patch: Patch): Parts => patch as unknown as Parts

const nameOf = (row: Row): string => `“${'title' in row ? row.title : row.name}”`

const isText = (field?: string): boolean => field === 'title' || field === 'name'

/** Says why a patch does not fit a row: it would write over a change that its author had not seen. */
export const conflictOf = (patch: Patch, row?: Row): string | undefined => {
  const { path, before, after } = partsOf(patch)
  const [, , field] = path
  if (field && !row) return DELETED
  const now = field ? row?.[field as keyof Row] : row
  if (deepEqual(now, before) || deepEqual(now, after)) return
  if (isText(field)) return `It is now called ${nameOf(row!)}.`
  return field === 'place' ? 'The card has been moved since.' : 'The card has been changed since.'
}

/** The first conflict of an edit with a board. */
export const conflictWith = (board: Board, patches: readonly Patch[]): string | undefined =>
  patches
    .map((patch) => {
      const [kind, id] = partsOf(patch).path
      return conflictOf(patch, board[kind].get(id))
    })
    .find(Boolean)

/** What an edit sets out to do, in words that hold any text that was typed. */
export const describe = (board: Board, patches: readonly Patch[]): string => {
  const all = patches.map(partsOf)
  const { path, before, after } = all.find(({ path }) => isText(path[2])) ?? all[0]!
  const [, id, field] = path
  if (!field) return `${after ? 'add' : 'delete'} ${nameOf((after ?? before) as Card)}`
  if (isText(field)) return `rename “${String(before)}” to “${String(after)}”`
  const card = board.cards.get(id)
  return `${field === 'place' ? 'move' : 'change'} ${card ? nameOf(card) : 'a card'}`
}
