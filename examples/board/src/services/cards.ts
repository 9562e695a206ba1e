import { at, transaction, type IO } from '@carafe/store'
import { summary } from '@carafe/store/table'
import { withRow } from '../state/board.ts'
import { NOBODY, type Card, type Column } from '../state/card.ts'
import { rankBetween } from '../state/rank.ts'
import { byColumn, cards, columns, filter, history, ui } from '../store.ts'
import { edit } from './edits.ts'

const SEARCH_PAUSE_MS = 150

let pause: number | undefined

/** A search looks at every card. So it waits for a pause, and holds up no key of a fast typist. */
export const search =
  (text: string): IO<void> =>
  () => {
    at(ui, 'typed').apply(() => text)()
    clearTimeout(pause)
    pause = window.setTimeout(() => {
      const { typed } = ui.read()
      at(filter, 'search').apply(() => typed)()
    }, SEARCH_PAUSE_MS)
  }

const firstRank = summary<Card, string | undefined>(
  { empty: undefined, concat: (a, b) => (!a || (b && b < a) ? b : a) },
  (card) => card.place[1],
)

/** A place above all of a column's cards, those that a search hides too. */
export const topOf =
  (column: Column): IO<Card['place']> =>
  () => [column, rankBetween(undefined, firstRank(byColumn.read().get(column)))]

/** Adds a card where it can be seen. The focus stays where it is, ready for the next. */
export const add = (column: Column, title: string): IO<void> =>
  transaction(() => {
    const { assignee = NOBODY } = filter.read()
    const card: Card = { title, tag: 'Feature', points: 1, assignee, place: topOf(column)() }
    history.apply(withRow('cards', crypto.randomUUID(), card))()
    search('')()
  })

/** Puts a card before the one at an index of a column. Where the order is not manual, on top. */
export const move = (id: string, column: Column, index: number): IO<void> =>
  transaction(() => {
    const card = cards.read().get(id)
    const ids = filter.read().order === 'Manual' ? columns[column].read() : []
    const neighbours = [ids[Math.min(index, ids.length) - 1], ids[index]]
    const staysPut = ids.length ? neighbours.includes(id) : card?.place[0] === column
    if (!card || staysPut) return
    const [above, below] = neighbours.map((other) => other && cards.read().get(other)?.place[1])
    const place = ids.length ? ([column, rankBetween(above, below)] as const) : topOf(column)()
    edit(withRow('cards', id, { ...card, place }))()
  })
