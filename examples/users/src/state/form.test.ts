import { expect, test } from 'vitest'
import * as F from './form.ts'

const typed = F.edit('firstName', 'Ada')(F.emptyForm)

test('a failed save keeps the typed text and blames no field', () => {
  const form = F.refuse(F.notSaved(new Error('The API is down.')))(F.startSaving(typed))
  expect(form.names).toEqual({ firstName: 'Ada', lastName: '' })
  expect(F.messageOf(form, false)).toBe('Not saved. The API is down.')
  expect(F.isInvalid(form, 'firstName')).toBe(false)
})

test('a missing name is blamed on its field until the user types again', () => {
  const form = F.refuse(F.missingNames(['lastName']))(typed)
  expect(F.messageOf(form, false)).toBe('Enter a last name.')
  expect([F.isInvalid(form, 'firstName'), F.isInvalid(form, 'lastName')]).toEqual([false, true])
  expect(F.messageOf(F.edit('lastName', 'K')(form), false)).toBe('')
})

test('a form that is being saved cannot be edited', () => {
  const saving = F.startSaving(typed)
  expect(F.edit('firstName', 'Bea')(saving)).toBe(saving)
})

test('a full list is mentioned before anything is submitted', () => {
  expect(F.messageOf(F.emptyForm, true)).toBe('The list is full: the limit is 10 users.')
})
