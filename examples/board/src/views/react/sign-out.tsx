import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { clearing, signIn, signOut, unsent } from '../../services/session.ts'
import { ui } from '../../store.ts'
import { Dialog } from './forms.tsx'

const stay = at(ui, 'isLeaving').apply(() => false)

export const AskToSignOut = (): JSX.Element => {
  const count = useState(unsent)
  return (
    <Dialog title="Sign out?" onClose={stay}>
      <p>
        You would lose {count} {count === 1 ? 'edit' : 'edits'} that the server does not have.
      </p>
      <div className="actions">
        <button onClick={stay}>Stay signed in</button>
        <button className="primary" onClick={signOut}>
          Sign out anyway
        </button>
      </div>
    </Dialog>
  )
}

/** It says that the board is gone only once the storage has said so. */
export const SignedOut = (): JSX.Element => {
  const step = useState(clearing)
  if (step === 'Busy') return <h2 className="signed-out">Signing out…</h2>
  const [heading, text, label, action] =
    step === 'Failed'
      ? ['Could not sign out', 'The board may still be in this browser.', 'Try again', signOut]
      : ['You are signed out', 'The board is gone from this browser.', 'Sign in', signIn]
  return (
    <div className="signed-out">
      <h2>{heading}</h2>
      <p>{text}</p>
      <button className="primary" onClick={action} autoFocus>
        {label}
      </button>
    </div>
  )
}
