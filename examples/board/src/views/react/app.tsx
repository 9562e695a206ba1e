import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { StrictMode, type JSX } from 'react'
import { createRoot } from 'react-dom/client'
import { clearing } from '../../services/session.ts'
import { COLUMNS } from '../../state/card.ts'
import { shown, ui } from '../../store.ts'
import { guardDoubleClicks, keepFocus } from '../focus.ts'
import { onHistoryKey } from '../keys.ts'
import { ColumnView } from './column.tsx'
import { Editor } from './editor.tsx'
import { Messages } from './messages.tsx'
import { AskToSignOut, SignedOut } from './sign-out.tsx'
import { Toolbar } from './toolbar.tsx'

const App = (): JSX.Element => {
  const isSignedIn = useState(at(shown, 'isSignedIn'))
  const isClearing = useState(clearing) !== 'Idle'
  const isLeaving = useState(at(ui, 'isLeaving'))
  if (!isSignedIn || isClearing) return <SignedOut />
  return (
    <>
      <Toolbar />
      <div className="columns">
        {COLUMNS.map((column) => (
          <ColumnView key={column} column={column} />
        ))}
      </div>
      <Messages />
      <p id="keys" className="keys">
        <kbd>Arrows</kbd> select <kbd>Shift + arrows</kbd> move <kbd>Enter</kbd> edit{' '}
        <kbd>Delete</kbd> delete <kbd>Ctrl + Z</kbd> undo <kbd>Ctrl + Shift + Z</kbd> redo
      </p>
      <Editor />
      {isLeaving && <AskToSignOut />}
    </>
  )
}

/** Shows the board in an element. */
export const showBoard = (host: HTMLElement): void => {
  addEventListener('keydown', onHistoryKey)
  keepFocus()
  guardDoubleClicks()
  createRoot(host).render(
    <StrictMode>
      <App />
    </StrictMode>,
  )
}
