import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { history, undo } from '../../services/edits.ts'
import { signOut } from '../../services/session.ts'
import { ORDERS, type Order } from '../../state/card.ts'
import { ui } from '../../store.ts'

const search = at(ui, 'search')
const order = at(ui, 'order')

const warn = (): void => alert('This browser’s storage could not be emptied.')

export const Toolbar = (): JSX.Element => (
  <div className="toolbar">
    <input
      type="search"
      aria-label="Search"
      placeholder="Search titles and tags"
      value={useState(search)}
      onChange={({ target: { value } }) => search.apply(() => value)()}
    />
    <select
      aria-label="Sort"
      value={useState(order)}
      onChange={({ target: { value } }) => order.apply(() => value as Order)()}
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
    <button onClick={history.redo} aria-disabled={!useState(history.canRedo)}>
      Redo
    </button>
    <button className="quiet" onClick={() => void signOut().catch(warn)}>
      Sign out
    </button>
  </div>
)
