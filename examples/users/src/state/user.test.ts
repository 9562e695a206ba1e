import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { expect, test } from 'vitest'
import { pictureOf, validateNames } from './user.ts'

test('a user without a picture gets the default one', () => {
  const ada = { id: 1, firstName: 'Ada', lastName: 'King' }
  expect(pictureOf({ ...ada, picture: O.none })).toBe('/pictures/default.svg')
  expect(pictureOf({ ...ada, picture: O.some('/ada.png') })).toBe('/ada.png')
})

test('valid names are trimmed and otherwise kept as typed', () => {
  expect(validateNames({ firstName: ' <b>Zoë</b> ', lastName: 'van Dijk ' })).toEqual(
    E.right({ firstName: '<b>Zoë</b>', lastName: 'van Dijk' }),
  )
})

test('every blank name is reported', () => {
  expect(validateNames({ firstName: 'Ada', lastName: '  ' })).toEqual(E.left(['lastName']))
  expect(validateNames({ firstName: '', lastName: '' })).toEqual(E.left(['firstName', 'lastName']))
})
