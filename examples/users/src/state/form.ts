import type { Endomorphism } from 'fp-ts/Endomorphism'
import type { Field, Names } from './user.ts'
import { MAX_USERS } from './users.ts'

/** Why a form was not saved. */
export interface Problem {
  readonly message: string
  /** The fields to blame, if any. */
  readonly fields: readonly Field[]
}

/** What has been typed into one form, and how far it has got. */
export interface Form {
  readonly names: Names
  readonly status: 'Editing' | 'Saving' | Problem
}

/** A form that nobody has typed in. */
export const emptyForm: Form = { names: { firstName: '', lastName: '' }, status: 'Editing' }

/** What each field is called on the page. */
export const LABELS: Record<Field, string> = { firstName: 'First name', lastName: 'Last name' }

/** The problem of blank fields. */
export const missingNames = (fields: readonly Field[]): Problem => ({
  message: `Enter ${fields.map((field) => `a ${LABELS[field].toLowerCase()}`).join(' and ')}.`,
  fields,
})

/** The problem of a request that failed. */
export const notSaved = ({ message }: Error): Problem => ({
  message: `Not saved. ${message}`,
  fields: [],
})

/** The problem of a list with no room. */
export const listIsFull: Problem = {
  message: `The list is full: the limit is ${MAX_USERS} users.`,
  fields: [],
}

/** Whether a request is under way. */
export const isSaving = (form: Form): boolean => form.status === 'Saving'

/** Whether the form's problem is this field's fault. */
export const isInvalid = ({ status }: Form, field: Field): boolean =>
  typeof status === 'object' && status.fields.includes(field)

/** What to tell the user under the form. It is empty when all is well. */
export const messageOf = ({ status }: Form, full: boolean): string => {
  if (full) return listIsFull.message
  return typeof status === 'object' ? status.message : ''
}

/** Sets a field and forgets the last problem. What is being saved cannot be edited. */
export const edit =
  (field: Field, text: string): Endomorphism<Form> =>
  (form) =>
    isSaving(form) ? form : { names: { ...form.names, [field]: text }, status: 'Editing' }

/** The names have been sent. */
export const startSaving: Endomorphism<Form> = (form) => ({ ...form, status: 'Saving' })

/** The names were not saved, so they stay for another try. */
export const refuse =
  (problem: Problem): Endomorphism<Form> =>
  (form) => ({ ...form, status: problem })

/** The names were saved. */
export const clear: Endomorphism<Form> = () => emptyForm
