/** @jsxImportSource preact */
import type { JSX } from 'preact'
import { createForm } from '../../services/form.ts'
import { summary } from '../../state/users.ts'
import { useUsersSelector } from './hooks.ts'
import { UserForm } from './user-form.tsx'
import { UserList } from './user-list.tsx'

const form = createForm()

const Summary = (): JSX.Element => {
  const text = useUsersSelector(summary)
  return (
    <p class="summary" role="status">
      {text}
    </p>
  )
}

/** The app in Preact. */
export const App = (): JSX.Element => (
  <>
    <Summary />
    <UserList />
    <UserForm form={form} />
  </>
)
