export const COLUMNS = ['Backlog', 'Doing', 'Review', 'Done'] as const
export const TAGS = ['Feature', 'Bug', 'Design', 'Chore'] as const
export const POINTS = [1, 2, 3, 5, 8] as const
export const MAX_TEXT = 120

/** The assignee of a card that has none. */
export const NOBODY = ''

export type Column = (typeof COLUMNS)[number]

export interface Card {
  readonly title: string
  readonly tag: (typeof TAGS)[number]
  readonly points: number
  /** A key in the table of people, or `NOBODY`. */
  readonly assignee: string
  /** One value, so that a move is undone whole or not at all. */
  readonly place: readonly [column: Column, rank: string]
}

const byRank = ({ place: a }: Card, { place: b }: Card): number =>
  a[1] < b[1] ? -1 : a[1] > b[1] ? 1 : 0

/** The ways to sort a column. Ranks break ties, so that all windows agree. */
export const ORDERS = {
  Manual: byRank,
  Title: (a: Card, b: Card): number => a.title.localeCompare(b.title, 'en') || byRank(a, b),
  Tag: (a: Card, b: Card): number => TAGS.indexOf(a.tag) - TAGS.indexOf(b.tag) || byRank(a, b),
}

/** Which cards a window shows, and in what order. */
export interface Filter {
  readonly search: string
  readonly assignee?: string
  readonly order: keyof typeof ORDERS
}

/** Passes the assignee's cards that have every word of the search in their title or tag. */
export const matching = ({ search, assignee }: Filter): ((card: Card) => boolean) => {
  const words = search.match(/\S+/g) ?? []
  // A pattern ignores case without making a lower-case copy of 100,000 titles for each key.
  const patterns = words.map((word) => RegExp(word.replace(/[$(-+.?[-^{-}]/g, '\\$&'), 'i'))
  return (card) =>
    (assignee === undefined || card.assignee === assignee) &&
    patterns.every((word) => word.test(card.title) || word.test(card.tag))
}
