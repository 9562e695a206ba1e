import type { JSX } from 'react'
import { createForm } from '../../services/form.ts'
import { summary } from '../../state/users.ts'
import { useUsersSelector } from './hooks.ts'
import { UserForm } from './user-form.tsx'
import { UserList } from './user-list.tsx'

const form = createForm()

const Summary = (): JSX.Element => {
  const text = useUsersSelector(summary)
  return (
    <p className="summary" role="status">
      {text}
    </p>
  )
}

/** The app in React. */
export const App = (): JSX.Element => (
  <>
    <Summary />
    <UserList />
    <UserForm form={form} />
  </>
)
