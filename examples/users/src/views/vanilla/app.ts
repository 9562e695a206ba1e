import { mount, type View } from '@carafe/store-vanilla'
import { createForm } from '../../services/form.ts'
import { summary } from '../../state/users.ts'
import { append } from './dom.ts'
import { useUsersSelector } from './hooks.ts'
import { userForm } from './user-form.ts'
import { userList } from './user-list.ts'

/** The app in plain DOM. A view builds its elements once, and returns the function that paints. */
export const app: View<void> = (host) => {
  const status = append(host, 'p', { class: 'summary', role: 'status' })
  mount(userList, append(host, 'div'))
  mount(userForm(createForm()), append(host, 'div'))

  return () => {
    status.textContent = useUsersSelector(summary)
  }
}
