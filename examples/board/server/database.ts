import type { News } from '../src/state/board.ts'
import type { Cards } from '../src/state/card.ts'
import { conflicts, perform, type Edit } from '../src/state/edit.ts'

export interface Database {
  /** Makes all of the edits, and gives the news of that. If one conflicts, it makes none. */
  commit: (edits: readonly Edit[]) => News | 'Conflict'
  /** What has changed since a version. For one that is not from this run, the whole board. */
  newsSince: (since: number) => News
}

/** Holds the truth, in memory. */
export const createDatabase = (cards: Cards): Database => {
  // Counting on from the clock keeps versions growing across restarts, as a real database's do.
  const first = Date.now() * 1000
  let version = first
  const changedAt = new Map<string, number>()

  const newsOf = (since: number, ids: readonly string[]): News => ({
    since,
    version,
    changed: ids.filter((id) => cards.has(id)).map((id) => [id, cards.get(id)!]),
    deleted: ids.filter((id) => !cards.has(id)),
  })

  return {
    commit: (edits) => {
      let next = cards
      for (const edit of edits) {
        if (conflicts(edit, next)) return 'Conflict'
        next = perform(edit)(next)
      }
      const ids = next.diff(cards)
      cards = next
      version += 1
      for (const id of ids) changedAt.set(id, version)
      return newsOf(version - 1, ids)
    },
    newsSince: (since) => {
      if (!(since >= first && since <= version)) return newsOf(0, cards.ids)
      const ids = [...changedAt].filter(([, at]) => at > since).map(([id]) => id)
      return newsOf(since, ids)
    },
  }
}
