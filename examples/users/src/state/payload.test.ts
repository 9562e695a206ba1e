import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { expect, test } from 'vitest'
import { decodeRefusal, decodeUsers } from './payload.ts'

const ada = { id: 1, first_name: 'Ada', last_name: 'King', role: 'member' }

test('accounts become users, and admins are left out', () => {
  const accounts = [
    ada,
    { ...ada, id: 2, role: 'admin' },
    { ...ada, id: 3, picture: null },
    { ...ada, id: 4, picture: '/ada.png' },
  ]
  const names = { firstName: 'Ada', lastName: 'King' }
  expect(decodeUsers(accounts)).toEqual(
    E.right([
      { ...names, id: 1, picture: O.none },
      { ...names, id: 3, picture: O.none },
      { ...names, id: 4, picture: O.some('/ada.png') },
    ]),
  )
})

test.each([
  ['is not a list', { users: [ada] }, 'Array'],
  ['lacks a name', [{ ...ada, last_name: undefined }], 'last_name'],
  ['has a blank name', [{ ...ada, first_name: ' ' }], 'first_name'],
  ['has a picture that is not text', [{ ...ada, picture: 7 }], 'picture'],
])('a payload that %s is refused, with the fault as the cause', (_, payload, fault) => {
  const { left } = decodeUsers(payload)
  expect(left.message).toBe('The API sent something unexpected.')
  expect(left.cause).toContain(fault)
})

test('a refusal gives its reason, if it has one', () => {
  expect(decodeRefusal({ message: 'No.' }).message).toBe('No.')
  expect(decodeRefusal(null).message).toBe('The API sent something unexpected.')
})
