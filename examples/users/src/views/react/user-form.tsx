import { useState } from '@carafe/store-react'
import { useId, type JSX } from 'react'
import type { FormService } from '../../services/form.ts'
import { isInvalid, isSaving, LABELS, messageOf } from '../../state/form.ts'
import { FIELDS } from '../../state/user.ts'
import { isFull } from '../../state/users.ts'
import { submit } from '../actions.ts'
import { useUsersSelector } from './hooks.ts'

/** The form that adds a user. */
export const UserForm = ({ form }: { form: FormService }): JSX.Element => {
  const state = useState(form.state)
  const full = useUsersSelector(isFull)
  const saving = isSaving(state)
  const messageId = useId()

  return (
    <form
      noValidate
      onSubmit={(event) => {
        event.preventDefault()
        submit(form, event.currentTarget)
      }}
    >
      {FIELDS.map((field) => (
        <label key={field}>
          {LABELS[field]}
          <input
            name={field}
            autoComplete="off"
            required
            readOnly={saving}
            aria-invalid={isInvalid(state, field)}
            aria-describedby={messageId}
            value={state.names[field]}
            onChange={(event) => form.edit(field, event.currentTarget.value)()}
          />
        </label>
      ))}
      <button aria-disabled={saving || full}>{saving ? 'Saving…' : 'Add user'}</button>
      <p id={messageId} className="message" aria-live="polite">
        {messageOf(state, full)}
      </p>
    </form>
  )
}
