import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { signIn } from '../../services/session.ts'
import { COLUMNS } from '../../state/card.ts'
import { shown, ui } from '../../store.ts'
import { ColumnView } from './column.tsx'
import { Editor } from './editor.tsx'
import { Refusals } from './refusals.tsx'
import { Toolbar } from './toolbar.tsx'

const SignedOut = (): JSX.Element => (
  <div className="signed-out">
    <h2>You are signed out</h2>
    <p>The board is gone from every tab, and from this browser’s storage.</p>
    <button className="primary" onClick={signIn} autoFocus>
      Sign in
    </button>
  </div>
)

export const App = (): JSX.Element => {
  const isSignedIn = useState(at(shown, 'isSignedIn'))
  const opened = useState(at(ui, 'opened'))
  if (!isSignedIn) return <SignedOut />
  return (
    <>
      <Toolbar />
      <div className="columns">
        {COLUMNS.map((column) => (
          <ColumnView key={column} column={column} />
        ))}
      </div>
      <p id="keys" className="keys">
        <kbd>Arrows</kbd> select <kbd>Shift + arrows</kbd> move <kbd>Enter</kbd> edit{' '}
        <kbd>Delete</kbd> delete <kbd>Ctrl + Z</kbd> undo <kbd>Ctrl + Shift + Z</kbd> redo
      </p>
      {opened && <Editor {...opened} />}
      <Refusals />
    </>
  )
}
