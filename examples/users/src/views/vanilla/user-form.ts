import { useState, type View } from '@carafe/store-vanilla'
import type { FormService } from '../../services/form.ts'
import { isInvalid, isSaving, LABELS, messageOf } from '../../state/form.ts'
import { FIELDS } from '../../state/user.ts'
import { isFull } from '../../state/users.ts'
import { submit } from '../actions.ts'
import { append, setText } from './dom.ts'
import { useUsersSelector } from './hooks.ts'

const MESSAGE_ID = 'vanilla-message'

/** The form that adds a user. */
export const userForm =
  (form: FormService): View<void> =>
  (host) => {
    const root = append(host, 'form', { novalidate: '' })
    root.onsubmit = (event) => {
      event.preventDefault()
      submit(form, root)
    }
    const inputs = FIELDS.map((field) => {
      const label = append(root, 'label', {}, LABELS[field])
      const input = append(label, 'input', {
        name: field,
        autocomplete: 'off',
        required: '',
        'aria-describedby': MESSAGE_ID,
      })
      input.oninput = () => form.edit(field, input.value)()
      return { field, input }
    })
    const button = append(root, 'button')
    const message = append(root, 'p', { id: MESSAGE_ID, class: 'message', 'aria-live': 'polite' })

    return () => {
      const state = useState(form.state)
      const full = useUsersSelector(isFull)
      const saving = isSaving(state)
      for (const { field, input } of inputs) {
        // Writing the same text again would disturb an input method in the middle of a word.
        if (input.value !== state.names[field]) input.value = state.names[field]
        input.readOnly = saving
        input.ariaInvalid = String(isInvalid(state, field))
      }
      button.ariaDisabled = String(saving || full)
      setText(button, saving ? 'Saving…' : 'Add user')
      setText(message, messageOf(state, full))
    }
  }
