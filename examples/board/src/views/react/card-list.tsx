import { at } from '@carafe/store'
import { useSelector, useState } from '@carafe/store-react'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useEffect, useRef, type JSX } from 'react'
import type { Column } from '../../state/card.ts'
import { columns, filter, shown, ui } from '../../store.ts'
import { ROW_HEIGHT } from '../drag.ts'
import { CardView } from './card.tsx'

/** A column's cards. Only those in view are rendered. */
export const CardList = ({ column }: { column: Column }): JSX.Element => {
  const ids = useState(columns[column])
  const selected = useSelector((id) => (id ? ids.indexOf(id) : -1), at(ui, 'selected'))
  const gap = useSelector((drop) => (drop?.column === column ? drop.index : -1), at(ui, 'drop'))
  const isLoaded = useSelector(({ version }) => version > 0, shown)
  const scroller = useRef<HTMLDivElement>(null)
  useEffect(() => filter.subscribe(() => scroller.current?.scrollTo(0, 0))(), [])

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
  const items = rows.getVirtualItems()
  const tabStop = selected < 0 ? rows.range?.startIndex : selected

  return (
    <div ref={scroller} className={gap < 0 ? 'cards' : 'cards target'}>
      {!ids.length && <p className="empty">{isLoaded ? 'No cards' : 'Not loaded yet'}</p>}
      <ul style={{ height: rows.getTotalSize() }}>
        {items.map(({ index, start, size }) => (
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
      {useState(at(filter, 'order')) === 'Manual' && gap >= 0 && (
        <div className="gap" style={{ top: Math.min(gap, ids.length) * ROW_HEIGHT }} />
      )}
    </div>
  )
}
