import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { search } from '../../services/cards.ts'
import { redo, undo } from '../../services/edits.ts'
import { askToSignOut } from '../../services/session.ts'
import { ORDERS, type Filter } from '../../state/card.ts'
import { filter, history, people, ui } from '../../store.ts'

const set = (change: Partial<Filter>): void => filter.apply((now) => ({ ...now, ...change }))()

export const Toolbar = (): JSX.Element => {
  const { search: searched, order, assignee } = useState(filter)
  const typed = useState(at(ui, 'typed'))
  const name = useState(at(people, assignee ?? ''))?.name ?? 'Nobody'
  return (
    <div className="toolbar">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search titles and tags"
        aria-busy={typed !== searched}
        value={typed}
        onChange={({ target }) => search(target.value)()}
      />
      <select
        aria-label="Sort"
        value={order}
        onChange={({ target }) => set({ order: target.value as Filter['order'] })}
      >
        {Object.keys(ORDERS).map((name) => (
          <option key={name} value={name}>
            {name} order
          </option>
        ))}
      </select>
      <button onClick={undo} aria-disabled={!useState(history.canUndo)}>
        Undo
      </button>
      <button onClick={redo} aria-disabled={!useState(history.canRedo)}>
        Redo
      </button>
      {assignee !== undefined && (
        <button className="chip" title="Show everyone" onClick={() => set({ assignee: undefined })}>
          Assigned to {name}
        </button>
      )}
      <button className="quiet" onClick={askToSignOut}>
        Sign out
      </button>
    </div>
  )
}
