/** @jsxImportSource preact */
import { at } from '@carafe/store'
import { useState } from '@carafe/store-preact'
import type { JSX } from 'preact'
import { fullName, pictureOf } from '../../state/user.ts'
import { sorted, type Loaded } from '../../state/users.ts'
import { settings } from '../../store.ts'
import { retry } from '../actions.ts'
import { useUsers } from './hooks.ts'

const Failure = ({ error }: { error: Error }): JSX.Element => (
  <div class="failure">
    <p role="alert">
      <strong>Could not load the users.</strong> {error.message}
    </p>
    <button type="button" onClick={(event) => retry(event.currentTarget)}>
      Retry
    </button>
  </div>
)

const Rows = ({ users }: Loaded): JSX.Element => {
  const order = useState(at(settings, 'order'))
  return (
    <ul class="users">
      {sorted(users, order).map((user) => (
        <li key={user.id}>
          <img src={pictureOf(user)} alt="" />
          <span>{fullName(user)}</span>
        </li>
      ))}
    </ul>
  )
}

/** The list, or whatever stands in its place. */
export const UserList = (): JSX.Element => {
  const state = useUsers()
  if (state === 'Loading') return <div class="loading" />
  if (state instanceof Error) return <Failure error={state} />
  return <Rows users={state.users} />
}
