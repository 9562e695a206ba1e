import { at, transaction, type IO } from '@carafe/store'
import { applyPatches, type Patch } from '@carafe/store/patch'
import { useSelector, useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { edit } from '../../services/edits.ts'
import { conflictWith, DELETED, describe } from '../../state/edit.ts'
import { shown, ui } from '../../store.ts'

interface Props {
  lead: string
  patches: readonly Patch[]
  reason: string
  dismiss: IO<void>
}

/** An edit that was not made. Making it again is a new edit, of the board as it is by then. */
const Message = ({ lead, patches, reason, dismiss }: Props): JSX.Element => {
  const conflict = useSelector((board) => conflictWith(board, patches), shown)
  const again = transaction(() => {
    dismiss()
    edit(applyPatches(patches))()
  })
  return (
    <div className="message" tabIndex={-1}>
      <p role="alert">
        <strong>
          {lead} {useSelector((board) => describe(board, patches), shown)}.
        </strong>{' '}
        {conflict ?? reason}
      </p>
      <div className="actions">
        <button onClick={dismiss}>Dismiss</button>
        {conflict !== DELETED && (
          <button className="primary" onClick={again}>
            {conflict ? 'Do it anyway' : 'Try again'}
          </button>
        )}
      </div>
    </div>
  )
}

/** The newest comes first. A refused edit stays, in every tab, until the user has dealt with it. */
export const Messages = (): JSX.Element => {
  const blocked = useState(at(ui, 'blocked'))
  return (
    <div className="messages">
      {blocked && (
        <Message
          lead={`${blocked.kind === 'undo' ? 'Undo' : 'Redo'} could not`}
          patches={blocked.patches}
          reason="It has been changed since."
          dismiss={at(ui, 'blocked').apply(() => undefined)}
        />
      )}
      {[...useState(shown.refused).values()].toReversed().map(({ id, args, reason }) => (
        <Message
          key={id}
          lead="Could not"
          patches={args as Patch[]}
          reason={String(reason)}
          dismiss={shown.discard(id)}
        />
      ))}
    </div>
  )
}
