/** @jsxImportSource preact */
import { at } from '@carafe/store'
import { useSelector, useState } from '@carafe/store-preact'
import { groupBy, summary } from '@carafe/store/table'
import { render, type JSX } from 'preact'
import { open } from '../../services/edits.ts'
import { COLUMNS, NOBODY, type Card, type Column } from '../../state/card.ts'
import { cards, filter, people } from '../../store.ts'

const cellOf = (assignee: string, column: Column): string => `${assignee} ${column}`

/** An edit wakes the cells that it touches, and a cell adds up only what has changed. */
const byCell = groupBy(cards, ({ assignee, place }) => cellOf(assignee, place[0]))
const pointsOf = summary({ empty: 0, concat: (a, b) => a + b }, (card: Card) => card.points)

const assignee = at(filter, 'assignee')

const Cell = ({ group }: { group: string }): JSX.Element => {
  const rows = useState(at(byCell, group))
  return (
    <td>
      <b>{(rows?.size ?? 0).toLocaleString('en')}</b> {pointsOf(rows).toLocaleString('en')}
    </td>
  )
}

const PersonRows = ({ id }: { id: string }): JSX.Element => {
  const person = useState(at(people, id))
  return (
    <tbody>
      <tr>
        <th colSpan={COLUMNS.length} scope="rowgroup">
          <button
            class="person"
            aria-pressed={useSelector((chosen) => chosen === id, assignee)}
            onClick={assignee.apply((chosen) => (chosen === id ? undefined : id))}
          >
            <span class="avatar" style={{ '--angle': person?.hue }} aria-hidden="true">
              {person && [...person.name][0]}
            </span>
            {person?.name ?? 'Nobody'}
          </button>
          {person && (
            <button
              class="rename"
              aria-label={`Rename ${person.name}`}
              onClick={open('people', id, person)}
            />
          )}
        </th>
      </tr>
      <tr>
        {COLUMNS.map((column) => (
          <Cell key={column} group={cellOf(id, column)} />
        ))}
      </tr>
    </tbody>
  )
}

const People = (): JSX.Element => (
  <table>
    <caption>
      <h2>People</h2> <b>Cards</b> and points
    </caption>
    <thead>
      <tr>
        {COLUMNS.map((column) => (
          <th key={column} data-column={column}>
            {column}
          </th>
        ))}
      </tr>
    </thead>
    {[...useSelector((all) => all.ids, people).toSorted(), NOBODY].map((id) => (
      <PersonRows key={id} id={id} />
    ))}
  </table>
)

/** Shows each person's cards and points, in Preact. A click on a person filters the board. */
export const showPeople = (host: HTMLElement): void => render(<People />, host)
