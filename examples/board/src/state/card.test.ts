import { expect, test } from 'vitest'
import { matching, ORDERS, rankBetween } from './card.ts'

const card = (title, rank, tag = 'Bug') => ({ title, tag, place: ['Doing', rank] })

test('a search looks at the title and the tag, in one column, whatever the case', () => {
  const passes = (column, search) => matching(column, search)(card('Greet Zoë (twice)', 0))
  for (const search of ['', ' ZOË ', 'bug', '(tw']) expect(passes('Doing', search)).toBe(true)
  expect(passes('Doing', '.*')).toBe(false)
  expect(passes('Done', '')).toBe(false)
})

test('each order breaks ties by title, so that all windows agree', () => {
  const cards = [card('b 10', 1), card('b 9', 1), card('c', 0), card('a', 2, 'Design')]
  const sorted = (order) => cards.toSorted(ORDERS[order]).map(({ title }) => title)
  expect(sorted('Manual')).toEqual(['c', 'b 9', 'b 10', 'a'])
  expect(sorted('Title')).toEqual(['a', 'b 9', 'b 10', 'c'])
  expect(sorted('Tag')).toEqual(['b 9', 'b 10', 'c', 'a'])
})

test('a rank falls between its neighbours, of which either may be missing', () => {
  expect(rankBetween(card('a', 1), card('b', 2))).toBe(1.5)
  expect(rankBetween(card('a', 1), undefined)).toBe(2)
  expect(rankBetween(undefined, card('b', 0))).toBe(-1)
  expect(rankBetween(undefined, undefined)).toBe(0)
})
