import { shallowEqual } from '@carafe/store'
import type { Card, Cards } from './card.ts'

/** A change to one card. An added card has no `before`, and a deleted one no `after`. */
export interface Edit {
  readonly id: string
  readonly before?: Card
  readonly after?: Card
}

const FIELDS = ['title', 'tag', 'place'] as const

const fieldsOf = ({ before, after }: Edit): (keyof Card)[] =>
  FIELDS.filter((field) => !shallowEqual(before?.[field], after?.[field]))

/** The edits that lead from one table to another. It costs as much as what changed. */
export const editsBetween = (before: Cards, after: Cards): Edit[] =>
  after.diff(before).map((id) => ({ id, before: before.get(id), after: after.get(id) }))

/** Writes the fields that an edit changes, and leaves the rest as someone else may have made them. */
export const perform =
  (edit: Edit) =>
  (cards: Cards): Cards => {
    const { id, after } = edit
    if (!after) return cards.without(id)
    const changes = fieldsOf(edit).map((field) => [field, after[field]])
    if (!changes.length) return cards
    return cards.with(id, { ...(cards.get(id) ?? after), ...Object.fromEntries(changes) })
  }

/** Whether an edit would write over a change that its author had not seen. */
export const conflicts = (edit: Edit, cards: Cards): boolean => {
  const isAs = (card?: Card): boolean =>
    fieldsOf(edit).every((field) => shallowEqual(cards.get(edit.id)?.[field], card?.[field]))
  return !isAs(edit.before) && !isAs(edit.after)
}

/** What an edit sets out to do, in words that hold any text that was typed. */
export const describe = ({ before, after }: Edit): string => {
  if (!after) return `delete “${before?.title}”`
  if (!before) return `add “${after.title}”`
  if (before.title !== after.title) return `rename “${before.title}” to “${after.title}”`
  return `${before.tag === after.tag ? 'move' : 'tag'} “${after.title}”`
}
