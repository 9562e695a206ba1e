import { deepEqual } from '@carafe/store'
import { table, type Table } from '@carafe/store/table'
import type { Card } from './card.ts'

export interface Person {
  readonly name: string
  readonly hue: number
}

/** The two tables that the server keeps, and a row of either. */
export type Kind = 'cards' | 'people'
export type Row = Card | Person

/** What a browser stores, and its tabs share. */
export interface Board {
  readonly isSignedIn: boolean
  /** Which of the server's boards this is a copy of, and up to which version. */
  readonly id: string
  readonly version: number
  readonly cards: Table<string, Card>
  readonly people: Table<string, Person>
  readonly link: 'Loading' | 'Live' | 'Offline'
  /** Any tab may send an edit, so the switches that spoil the network are shared too. */
  readonly switches: Readonly<Record<'isOffline' | 'isSlow' | 'isRefusing', boolean>>
}

/** The rows that changed between two versions. A deleted one is `null`. */
export interface Changes {
  readonly id: string
  readonly since: number
  readonly version: number
  readonly hasMore: boolean
  readonly rows: readonly (readonly [kind: Kind, id: string, row: Row | null])[]
}

export const signedOut: Board = {
  isSignedIn: false,
  id: '',
  version: 0,
  cards: table(),
  people: table(),
  link: 'Loading',
  switches: { isOffline: false, isSlow: false, isRefusing: false },
}

/** Sets or deletes a row. An equal copy changes nothing, and so wakes nobody. */
export const withRow =
  (kind: Kind, id: string, row: Row | null) =>
  (board: Board): Board => {
    const rows: Table<string, Row> = board[kind]
    if (deepEqual(rows.get(id) ?? null, row)) return board
    return { ...board, [kind]: row ? rows.with(id, row) : rows.without(id) }
  }

/**
 * Takes the server's changes in. They come as pushes and as answers, in any tab and in any order, so
 * those that are old, or that would leave a gap, are passed over. Another board starts afresh.
 */
export const receive =
  ({ id, since, version, rows }: Changes) =>
  (board: Board): Board => {
    const known: Board =
      id === board.id ? board : { ...board, id, version: 0, cards: table(), people: table() }
    if (!board.isSignedIn || version <= known.version || since > known.version) return board
    return rows.reduce((next, row) => withRow(...row)(next), { ...known, version })
  }
