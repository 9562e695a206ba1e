import type { FormService } from '../services/form.ts'
import { load } from '../services/users.ts'
import { missingFields } from '../state/user.ts'

// What the three views do alike on an event: call a service, and keep the keyboard's place.

/** Submits a form, and puts the focus where the typing goes on. */
export const submit = (form: FormService, element: HTMLFormElement): void => {
  const [field = 'firstName'] = missingFields(form.state.read().names)
  element.querySelector<HTMLElement>(`[name="${field}"]`)?.focus()
  void form.submit()
}

/** Loads again. The button is about to go, so its region takes the focus. */
export const retry = (button: HTMLElement): void => {
  button.closest('section')?.focus()
  void load()
}
