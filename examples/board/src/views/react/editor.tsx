import { at, reset } from '@carafe/store'
import { useEffect, useRef, type JSX } from 'react'
import { remove, save, type Form } from '../../services/cards.ts'
import { COLUMNS, TAGS, type Card } from '../../state/card.ts'
import { ui } from '../../store.ts'
import { titleField } from './title-field.ts'

const options = (names: readonly string[]): JSX.Element[] =>
  names.map((name) => <option key={name}>{name}</option>)

/** Edits a card. It is outside the columns, so typed text outlives whatever happens to the card. */
export const Editor = ({ id, card }: { id: string; card: Card }): JSX.Element => {
  const dialog = useRef<HTMLDialogElement>(null)
  const close = (): void => {
    dialog.current?.close()
    reset(at(ui, 'opened'))()
  }
  useEffect(() => dialog.current?.showModal(), [])

  return (
    <dialog ref={dialog} aria-labelledby="editor" onClose={close}>
      <form
        action={(data) => {
          const form = Object.fromEntries(data) as Form
          close()
          save(id, card, { ...form, title: form.title.trim() })()
        }}
      >
        <h2 id="editor">Edit card</h2>
        <label className="wide">
          Title <input {...titleField} defaultValue={card.title} />
        </label>
        <label>
          Column
          <select name="column" defaultValue={card.place[0]}>
            {options(COLUMNS)}
          </select>
        </label>
        <label>
          Tag
          <select name="tag" defaultValue={card.tag}>
            {options(TAGS)}
          </select>
        </label>
        <div className="actions">
          <button
            type="button"
            className="quiet danger"
            onClick={() => {
              close()
              remove(id, card)()
            }}
          >
            Delete
          </button>
          <button type="button" onClick={close}>
            Cancel
          </button>
          <button className="primary">Save</button>
        </div>
      </form>
    </dialog>
  )
}
