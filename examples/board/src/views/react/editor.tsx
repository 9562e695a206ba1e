import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { topOf } from '../../services/cards.ts'
import { close, save } from '../../services/edits.ts'
import type { Row } from '../../state/board.ts'
import { COLUMNS, NOBODY, POINTS, TAGS, type Card, type Column } from '../../state/card.ts'
import { people, ui } from '../../store.ts'
import { Dialog, Form, TextField } from './forms.tsx'

type Option = string | number | [value: string, text: string]

const choice = (label: string, value: string | number, options: readonly Option[]): JSX.Element => (
  <label>
    {label}
    <select name={label.toLowerCase()} defaultValue={value}>
      {options.map((option) => {
        const [value, text] = Array.isArray(option) ? option : [option, option]
        return (
          <option key={value} value={value}>
            {text}
          </option>
        )
      })}
    </select>
  </label>
)

const CardFields = ({ card }: { card: Card }): JSX.Element => {
  const all = useState(people)
  // While the board loads, a card can come before its assignee, who must not be lost for that.
  const names = [...new Set([...all.ids, card.assignee, NOBODY])].map((id): Option => [
    id,
    id === NOBODY ? 'Nobody' : (all.get(id)?.name ?? 'Not loaded yet'),
  ])
  return (
    <>
      <label className="wide">
        Title <TextField name="title" defaultValue={card.title} />
      </label>
      {choice('Column', card.place[0], COLUMNS)}
      {choice('Assignee', card.assignee, names)}
      {choice('Tag', card.tag, TAGS)}
      {choice('Points', card.points, POINTS)}
    </>
  )
}

/** A row as its form has it. In another column, a card goes on top. */
const edited = (row: Row, { column, ...fields }: Record<string, string>): Row => {
  if (!('place' in row)) return { ...row, ...fields }
  const place = column === row.place[0] ? row.place : topOf(column as Column)()
  return { ...row, ...fields, points: Number(fields.points), place }
}

const focus = (element: HTMLElement | null): void => element?.focus()

/** Edits a card or a person. It is outside the columns, so typed text outlives the card. */
export const Editor = (): JSX.Element | null => {
  const opened = useState(at(ui, 'opened'))
  if (!opened) return null
  const { row, conflict } = opened
  const isCard = 'place' in row
  return (
    <Dialog title={isCard ? 'Edit card' : 'Rename person'} onClose={close}>
      <Form onSave={(fields) => save(opened, edited(row, fields))()}>
        {isCard ? (
          <CardFields card={row} />
        ) : (
          <label className="wide">
            Name <TextField name="name" defaultValue={row.name} />
          </label>
        )}
        {conflict && (
          // It takes the focus, so that a hasty second Enter does not insist.
          <p key={conflict} ref={focus} className="conflict" role="alert" tabIndex={-1}>
            <strong>Not saved, because of another change.</strong> {conflict}
          </p>
        )}
        {/* New buttons, so that the rest of a double click does not insist either. */}
        <div key={String(!conflict)} className="actions">
          {isCard && (
            <button type="button" className="quiet danger" onClick={save(opened, null)}>
              Delete
            </button>
          )}
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button className="primary">{conflict ? 'Save anyway' : 'Save'}</button>
        </div>
      </Form>
    </Dialog>
  )
}
