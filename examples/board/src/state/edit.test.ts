import { table } from '@carafe/store/table'
import { expect, test } from 'vitest'
import { conflicts, describe, editsBetween, perform } from './edit.ts'

const card = { title: 'Rinse', tag: 'Chore', place: ['Doing', 1] }
const renamed = { ...card, title: 'Pour' }
const moved = { ...card, place: ['Done', 1] }
const theirs = { ...card, title: 'Theirs' }

const add = { id: 'a', after: card }
const rename = { id: 'a', before: card, after: renamed }
const move = { id: 'a', before: card, after: moved }
const remove = { id: 'a', before: card }

const holding = (row) => table(row ? [['a', structuredClone(row)]] : [])

test.each([add, rename, move, remove])('an edit is found again from its result: %#', (edit) => {
  const before = holding(edit.before).with('other', card)
  expect(editsBetween(before, perform(edit)(before))).toEqual([edit])
})

test('an edit leaves alone the fields that it does not change', () => {
  expect(perform(rename)(holding(moved)).get('a')).toEqual({ ...moved, title: 'Pour' })
})

test('an edit that changes no field does nothing, even to a deleted card', () => {
  const cards = holding()
  expect(perform({ id: 'a', before: card, after: { ...card } })(cards)).toBe(cards)
})

test('text that was typed for a card that has gone brings the card back', () => {
  expect(perform(rename)(holding()).get('a')).toEqual(renamed)
})

test.each([
  ['a rename of an untouched card', rename, card, false],
  ['a rename of a moved card', rename, moved, false],
  ['a rename that has been made already', rename, renamed, false],
  ['a rename of a renamed card', rename, theirs, true],
  ['a rename of a deleted card', rename, undefined, true],
  ['a move of a card that has changed rank', move, { ...card, place: ['Doing', 2] }, true],
  ['a delete of an untouched card', remove, card, false],
  ['a delete of a renamed card', remove, theirs, true],
  ['an add under a free id', add, undefined, false],
  ['an add under a taken id', add, theirs, true],
])('whether there is a conflict in %s', (_, edit, current, expected) => {
  expect(conflicts(edit, holding(current))).toBe(expected)
})

test('an edit is described with the text that was typed', () => {
  const tag = { id: 'a', before: card, after: { ...card, tag: 'Bug' } }
  expect([add, rename, move, tag, remove].map(describe)).toEqual([
    'add “Rinse”',
    'rename “Rinse” to “Pour”',
    'move “Rinse”',
    'tag “Rinse”',
    'delete “Rinse”',
  ])
})
