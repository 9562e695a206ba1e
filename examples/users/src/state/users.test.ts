import * as O from 'fp-ts/Option'
import { expect, test } from 'vitest'
import { addUser, isFull, receiveUsers, sorted, summary } from './users.ts'

const user = (id, firstName = 'Ada') => ({ id, firstName, lastName: 'King', picture: O.none })
const several = (count) => Array.from({ length: count }, (_, id) => user(id))

test('a list that arrives replaces whatever was there', () => {
  expect(receiveUsers(several(2))(new Error('Down'))).toEqual({ users: several(2) })
})

test('an empty list is a failure', () => {
  expect(receiveUsers([])('Loading')).toEqual(new Error('There are no users.'))
})

test('only the first ten of a longer list are shown', () => {
  expect(receiveUsers(several(12))('Loading')).toEqual({ users: several(10) })
})

test('a new user goes at the end, and the tenth fills the list', () => {
  const nine = Object.freeze({ users: Object.freeze(several(9)) })
  const ten = addUser(user(9))(nine)
  expect(ten).toEqual({ users: several(10) })
  expect([isFull(nine), isFull(ten)]).toEqual([false, true])
})

test.each([
  ['is loading', 'Loading'],
  ['has failed', new Error('Down')],
  ['is full', { users: several(10) }],
  ['already holds that user', { users: [user(99)] }],
])('adding a user changes nothing when the list %s', (_, state) => {
  expect(addUser(user(99))(state)).toBe(state)
})

test('sorting by name minds neither case nor accents, and leaves the state alone', () => {
  const users = Object.freeze([user(1, 'Zoë'), user(2, 'Émile'), user(3, 'ada')])
  expect(sorted(users, 'name').map(({ id }) => id)).toEqual([3, 2, 1])
  expect(sorted(users, 'added')).toBe(users)
})

test('each kind of state has its summary', () => {
  const states = ['Loading', new Error('Down'), { users: several(4) }]
  expect(states.map(summary)).toEqual(['Loading…', 'Unavailable', '4 of 10 users'])
})
