import { at, transaction, type IO } from '@carafe/store'
import { rankBetween, type Card, type Column } from '../state/card.ts'
import { cards, columns, ui } from '../store.ts'
import { edit } from './edits.ts'

/** The fields of the editor. */
export type Form = Omit<Card, 'place'> & { column: Column }

/** Gives a card the keyboard's focus, and brings it into view. */
export const selectCard = (id?: string): IO<void> => at(ui, 'selected').apply(() => id)

export const openCard = (id: string, card: Card): IO<void> =>
  at(ui, 'opened').apply(() => ({ id, card }))

/** A rank above every card that is there now. */
const topRank = (): number => -Date.now()

export const add = (column: Column, title: string): IO<void> =>
  transaction(() => {
    const id = crypto.randomUUID()
    edit({ id, after: { title, tag: 'Feature', place: [column, topRank()] } })()
    ui.apply((now) => ({ ...now, search: '', selected: id }))()
  })

/** Saves what was changed in the editor. In another column, the card goes on top. */
export const save = (id: string, before: Card, { column, ...fields }: Form): IO<void> =>
  transaction(() => {
    const place = column === before.place[0] ? before.place : ([column, topRank()] as const)
    edit({ id, before, after: { ...fields, place } })()
    selectCard(id)()
  })

/** Puts a card before the one at an index of a column. Where the order is not manual, on top. */
export const move = (id: string, column: Column, index: number): IO<void> =>
  transaction(() => {
    const all = cards.read()
    const before = all.get(id)
    const isManual = ui.read().order === 'Manual'
    const ids = columns[column].read()
    const [above = '', below = ''] = [ids[Math.min(index, ids.length) - 1], ids[index]]
    const staysPut = isManual ? id === above || id === below : before?.place[0] === column
    if (!before || staysPut) return
    const rank = isManual ? rankBetween(all.get(above), all.get(below)) : topRank()
    edit({ id, before, after: { ...before, place: [column, rank] } })()
    selectCard(id)()
  })

/** Deletes a card, and hands the focus to a neighbour. */
export const remove = (id: string, { place: [column] }: Card): IO<void> =>
  transaction(() => {
    const ids = columns[column].read()
    const index = ids.indexOf(id)
    edit({ id })()
    selectCard(ids[index + 1] ?? ids[index - 1])()
  })
