import { at } from '@carafe/store'
import { useSelector, useState } from '@carafe/store-react'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useRef, useState as useLocalState, type DragEvent, type JSX } from 'react'
import { move } from '../../services/cards.ts'
import type { Column } from '../../state/card.ts'
import { columns, shown, ui } from '../../store.ts'
import { CardView, DRAGGED } from './card.tsx'

const ROW_HEIGHT = 92

/** The gap between two cards that the pointer is nearest to. */
const gapAt = ({ clientY, currentTarget: list }: DragEvent): number =>
  Math.round((clientY - list.getBoundingClientRect().top + list.scrollTop) / ROW_HEIGHT)

/** A column's cards. Only those in view are rendered. */
export const CardList = ({ column }: { column: Column }): JSX.Element => {
  const ids = useState(columns[column])
  const selected = useSelector((id) => ids.indexOf(id ?? ''), at(ui, 'selected'))
  const isLoaded = useSelector(({ version }) => version > 0, shown)
  const isManual = useSelector(({ order }) => order === 'Manual', ui)
  const [gap, setGap] = useLocalState<number>()
  const scroller = useRef<HTMLDivElement>(null)

  // eslint-disable-next-line react-hooks/incompatible-library -- React Compiler passes over this view
  const rows = useVirtualizer({
    count: ids.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    // The selected card is rendered wherever it is, so that it can hold the focus.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), selected])]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  })
  const tabStop = selected < 0 ? rows.range?.startIndex : selected

  return (
    <div
      ref={scroller}
      className={gap === undefined ? 'cards' : 'cards target'}
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes(DRAGGED)) return
        event.preventDefault()
        setGap(Math.min(gapAt(event), ids.length))
      }}
      onDragLeave={() => setGap(undefined)}
      onDrop={(event) => {
        setGap(undefined)
        move(event.dataTransfer.getData(DRAGGED), column, gapAt(event))()
      }}
    >
      {!ids.length && <p className="empty">{isLoaded ? 'No cards' : 'Loading…'}</p>}
      <ul style={{ height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ index, start, size }) => (
          <li
            key={ids[index]}
            style={{ top: start, height: size }}
            aria-posinset={index + 1}
            aria-setsize={ids.length}
          >
            <CardView
              id={ids[index]!}
              isSelected={index === selected}
              isTabStop={index === tabStop}
            />
          </li>
        ))}
      </ul>
      {isManual && gap !== undefined && <div className="gap" style={{ top: gap * ROW_HEIGHT }} />}
    </div>
  )
}
