import { table } from '@carafe/store/table'
import type { Card, Cards } from './card.ts'

export interface Board {
  readonly isSignedIn: boolean
  /** The server's version that these cards are of. It only grows, and is 0 before the first news. */
  readonly version: number
  readonly cards: Cards
}

/** All that changed between two versions. Since 0, it is the whole board. */
export interface News {
  readonly since: number
  readonly version: number
  readonly changed: readonly (readonly [id: string, card: Card])[]
  readonly deleted: readonly string[]
}

export const signedOut: Board = { isSignedIn: false, version: 0, cards: table() }

export const admit = (board: Board): Board => ({ ...board, isSignedIn: true })

/**
 * Takes news in. The same fact can come as a push, as an answer and in another tab's save, in any
 * order, so news that is old, or that does not join on, changes nothing.
 */
export const receive =
  ({ since, version, changed, deleted }: News) =>
  (board: Board): Board => {
    if (!board.isSignedIn || version <= board.version || since > board.version) return board
    const cards = since ? board.cards.withAll(changed).withoutAll(deleted) : table(changed)
    return { ...board, version, cards }
  }
