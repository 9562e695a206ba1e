/** @jsxImportSource preact */
import { combine } from '@carafe/store'
import { useState } from '@carafe/store-preact'
import { render, type JSX } from 'preact'
import { COLUMNS } from '../../state/card.ts'
import { columns } from '../../store.ts'

const counts = combine(COLUMNS.map((column) => columns[column].total))

const Progress = (): JSX.Element | null => {
  const all = useState(counts)
  const done = useState(columns.Done.total)
  const total = all.reduce((sum, count) => sum + count, 0)
  if (!total) return null
  return (
    <>
      <div class="bar">
        {COLUMNS.map((column, index) => (
          <span key={column} data-column={column} style={{ flexGrow: all[index] }} />
        ))}
      </div>
      <p>
        <strong>{done.toLocaleString('en')}</strong> of {total.toLocaleString('en')} done
      </p>
    </>
  )
}

/** Shows how far the cards have come, in Preact, from the same queries as the React board. */
export const showProgress = (host: HTMLElement): void => render(<Progress />, host)
