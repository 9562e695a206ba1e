import type { Table } from '@carafe/store/table'

export const COLUMNS = ['Backlog', 'Doing', 'Review', 'Done'] as const
export const TAGS = ['Feature', 'Bug', 'Design', 'Chore'] as const
export const MAX_TITLE = 120

export type Column = (typeof COLUMNS)[number]

export interface Card {
  readonly title: string
  readonly tag: (typeof TAGS)[number]
  /** One value, so that a move is undone whole or not at all. */
  readonly place: readonly [column: Column, rank: number]
}

export type Cards = Table<string, Card>

const { compare } = new Intl.Collator('en', { numeric: true })

const byTitle = (a: Card, b: Card): number => compare(a.title, b.title)

/** The ways to sort a column. */
export const ORDERS = {
  Manual: (a: Card, b: Card): number => a.place[1] - b.place[1] || byTitle(a, b),
  Title: byTitle,
  Tag: (a: Card, b: Card): number => compare(a.tag, b.tag) || byTitle(a, b),
}

export type Order = keyof typeof ORDERS

/** Passes the cards of a column whose title or tag holds the text. */
export const matching = (column: Column, search: string): ((card: Card) => boolean) => {
  const wanted = search.trim().toLowerCase()
  return ({ title, tag, place }) =>
    place[0] === column && `${title} ${tag}`.toLowerCase().includes(wanted)
}

/** A rank between two neighbours, so that a move changes one card and no other. */
export const rankBetween = (above?: Card, below?: Card): number => {
  if (above && below) return (above.place[1] + below.place[1]) / 2
  return above ? above.place[1] + 1 : (below?.place[1] ?? 1) - 1
}
