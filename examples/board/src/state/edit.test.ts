import { diff } from '@carafe/store/patch'
import { expect, test } from 'vitest'
import { signedOut, withRow } from './board.ts'
import { conflictWith, describe } from './edit.ts'

const card = { title: 'Rinse', tag: 'Chore', place: ['Doing', 'a1'] }
const renamed = { ...card, title: 'Pour' }
const moved = { ...card, place: ['Done', 'a1'] }
const theirs = { ...card, title: 'Theirs' }

const holding = (row) => withRow('cards', 'a', structuredClone(row))(signedOut)
const edit = (before, after) => diff(holding(before), holding(after))

const add = edit(null, card)
const rename = edit(card, renamed)
const move = edit(card, moved)
const remove = edit(card, null)

test.each([
  ['a rename of an untouched card', rename, card],
  ['a rename of a moved card', rename, moved],
  ['a rename that has been made already', rename, renamed],
  ['a delete of an untouched card', remove, card],
  ['a delete of a deleted card', remove, null],
  ['an add under a free id', add, null],
])('%s is no conflict', (_, patches, row) => {
  expect(conflictWith(holding(row), patches)).toBeUndefined()
})

test.each([
  ['a rename of a renamed card', rename, theirs, 'It is now called “Theirs”.'],
  ['a rename of a deleted card', rename, null, 'The card is no longer on the board.'],
  ['a move of a moved card', move, { ...card, place: ['Doing', 'a2'] }, 'has been moved since.'],
  ['a delete of a renamed card', remove, theirs, 'The card has been changed since.'],
  ['an add under a taken id', add, theirs, 'The card has been changed since.'],
])('%s is a conflict', (_, patches, row, reason) => {
  expect(conflictWith(holding(row), patches)).toContain(reason)
})

test.each([
  ['add “Rinse”', add, null],
  ['rename “Rinse” to “Pour”', edit(card, { tag: 'Bug', place: moved.place, title: 'Pour' }), null],
  ['move “Theirs”', move, theirs],
  ['move a card', move, null],
  ['change “Rinse”', edit(card, { ...card, tag: 'Bug' }), card],
  ['delete “Rinse”', remove, card],
])('an edit is described with any text that was typed: %s', (words, patches, row) => {
  expect(describe(holding(row), patches)).toBe(words)
})
