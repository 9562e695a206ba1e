import { expect, test } from 'vitest'
import { admit, receive, signedOut } from './board.ts'

const news = (since, version, changed, deleted = []) =>
  receive({ since, version, changed: Object.entries(changed), deleted })

const board = news(0, 10, { a: 'A', b: 'B' })(admit(signedOut))
const rowsOf = ({ cards }) => Object.fromEntries(cards)

test('news changes, adds and deletes cards', () => {
  const next = news(10, 11, { a: 'A2', c: 'C' }, ['b'])(board)
  expect(rowsOf(next)).toEqual({ a: 'A2', c: 'C' })
  expect(next.version).toBe(11)
})

test('an echo, or an answer that a later push has overtaken, changes nothing', () => {
  const answer = news(10, 11, { a: 'Mine' })
  const echoed = answer(board)
  expect(answer(echoed)).toBe(echoed)
  const later = news(11, 12, {}, ['a'])(echoed)
  expect(answer(later)).toBe(later)
})

test('news may overlap what is known, but may not leave a gap', () => {
  expect(rowsOf(news(9, 12, { a: 'A2' })(board))).toEqual({ a: 'A2', b: 'B' })
  expect(news(11, 12, { a: 'A2' })(board)).toBe(board)
})

test('a whole board replaces an older one, and not a newer one', () => {
  expect(rowsOf(news(0, 20, { c: 'C' })(board))).toEqual({ c: 'C' })
  expect(news(0, 9, { c: 'C' })(board)).toBe(board)
})

test('no news reaches a board that is signed out', () => {
  expect(news(0, 20, { c: 'C' })(signedOut)).toBe(signedOut)
})
