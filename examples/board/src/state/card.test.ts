import { expect, test } from 'vitest'
import { matching, NOBODY, ORDERS } from './card.ts'

const card = (title, rank, tag = 'Bug') => ({ title, tag, assignee: 'ada', place: ['Doing', rank] })

test.each([
  ['', true],
  [' ZOË ', true],
  ['bug', true],
  ['twice greet', true],
  ['bug  zoë', true],
  ['(twice)', true],
  ['greet once', false],
  ...[...'^$\\.*+?[]{}|'].map((sign) => [sign, false]),
])('whether a search for "%s" finds the bug "Greet Zoë (twice)"', (search, isFound) => {
  expect(matching({ search })(card('Greet Zoë (twice)', 'a0'))).toBe(isFound)
})

test.each([
  [undefined, true],
  ['ada', true],
  ['bruno', false],
  [NOBODY, false],
])('whether a filter for the assignee "%s" passes a card of Ada', (assignee, isFound) => {
  expect(matching({ search: '', assignee })(card('Rinse', 'a0'))).toBe(isFound)
})

test.each([
  ['Manual', ['Zz', 'a1', 'aB', 'aa']],
  ['Title', ['aa', 'a1', 'aB', 'Zz']],
  ['Tag', ['a1', 'aB', 'aa', 'Zz']],
])('%s order breaks ties by rank, so that all windows agree', (order, ranks) => {
  const cards = [card('b', 'aB'), card('a', 'aa'), card('C', 'Zz', 'Chore'), card('b', 'a1')]
  expect(cards.toSorted(ORDERS[order]).map(({ place }) => place[1])).toEqual(ranks)
})
