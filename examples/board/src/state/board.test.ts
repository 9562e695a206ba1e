import { expect, test } from 'vitest'
import { receive, signedOut } from './board.ts'

const changes = (since, version, cards, id = 'one') =>
  receive({ id, since, version, rows: Object.entries(cards).map((row) => ['cards', ...row]) })

const board = changes(0, 10, { a: 'A', b: 'B' })({ ...signedOut, isSignedIn: true })
const rowsOf = ({ cards }) => Object.fromEntries(cards)

test('changes replace, add and delete cards', () => {
  const next = changes(10, 13, { a: 'A2', b: null, c: 'C' })(board)
  expect(rowsOf(next)).toEqual({ a: 'A2', c: 'C' })
  expect(next.version).toBe(13)
})

test('an echo, or an answer that a later push has overtaken, changes nothing', () => {
  const answer = changes(10, 11, { a: 'Mine' })
  const echoed = answer(board)
  expect(answer(echoed)).toBe(echoed)
  const later = changes(11, 12, { a: null })(echoed)
  expect(answer(later)).toBe(later)
})

test('changes may overlap what is known, but may not leave a gap', () => {
  expect(rowsOf(changes(9, 12, { a: 'A2' })(board))).toEqual({ a: 'A2', b: 'B' })
  expect(changes(11, 12, { a: 'A2' })(board)).toBe(board)
})

test('a row that comes again keeps its identity', () => {
  const first = changes(10, 11, { a: { place: ['Done', 'a0'] } })(board)
  expect(changes(10, 12, { a: { place: ['Done', 'a0'] } })(first).cards).toBe(first.cards)
})

test('another board replaces this one, from its start only', () => {
  expect(rowsOf(changes(0, 1, { c: 'C' }, 'two')(board))).toEqual({ c: 'C' })
  expect(changes(10, 11, { c: 'C' }, 'two')(board)).toBe(board)
})

test('no change reaches a board that is signed out', () => {
  expect(changes(0, 20, { c: 'C' })(signedOut)).toBe(signedOut)
})
