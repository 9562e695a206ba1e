import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { memo, useEffect, useRef } from 'react'
import { openCard } from '../../services/cards.ts'
import { cards, confirmed } from '../../store.ts'
import { cardKey } from '../keys.ts'

/** The type under which a drag carries a card's id. */
export const DRAGGED = 'application/x-card'

interface Props {
  id: string
  isSelected: boolean
  isTabStop: boolean
}

/** One card. It subscribes to its own row, so an edit renders no other. */
export const CardView = memo(function CardView({ id, isSelected, isTabStop }: Props) {
  const card = useState(at(cards, id))
  const isSaving = card !== useState(at(at(confirmed, 'cards'), id))
  const element = useRef<HTMLDivElement>(null)

  const rank = card?.place[1]
  useEffect(() => {
    if (!isSelected) return
    element.current?.focus({ preventScroll: true })
    element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [isSelected, rank])

  if (!card) return null
  return (
    <div
      ref={element}
      className={isSaving ? 'card saving' : 'card'}
      data-id={id}
      role="button"
      tabIndex={isTabStop ? 0 : -1}
      aria-describedby="keys"
      draggable
      onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED, id)}
      onClick={openCard(id, card)}
      onKeyDown={(event) => {
        const action = cardKey(event.nativeEvent, id, card)
        if (action) event.preventDefault()
        action?.()
      }}
    >
      <p className="title">{card.title}</p>
      <span className="tag" data-tag={card.tag}>
        {card.tag}
      </span>
      {isSaving && <span className="mark">Saving…</span>}
    </div>
  )
})
