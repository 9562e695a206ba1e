import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { memo, useLayoutEffect, useRef, type CSSProperties, type JSX } from 'react'
import { open } from '../../services/edits.ts'
import { cards, confirmed, people } from '../../store.ts'
import { dragCard } from '../drag.ts'
import { cardKey } from '../keys.ts'

/** It subscribes to one person, so renaming them renders their cards' avatars and no others. */
const Avatar = ({ id }: { id: string }): JSX.Element | undefined => {
  const person = useState(at(people, id))
  return (
    person && (
      <span
        className="avatar"
        style={{ '--angle': person.hue } as CSSProperties}
        role="img"
        title={person.name}
      >
        {[...person.name][0]}
      </span>
    )
  )
}

interface Props {
  id: string
  isSelected: boolean
  isTabStop: boolean
}

/** One card. It subscribes to its own row, so an edit renders no other. */
export const CardView = memo(function CardView({ id, isSelected, isTabStop }: Props) {
  const card = useState(at(cards, id))
  const isWaiting = card !== useState(at(at(confirmed, 'cards'), id))
  const element = useRef<HTMLDivElement>(null)

  const rank = card?.place[1]
  useLayoutEffect(() => {
    if (!isSelected) return
    element.current?.focus({ preventScroll: true })
    element.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [isSelected, rank])

  if (!card) return null
  return (
    <div
      ref={element}
      className={isWaiting ? 'card waiting' : 'card'}
      data-id={id}
      role="button"
      tabIndex={isTabStop ? 0 : -1}
      aria-describedby="keys"
      onPointerDown={(event) => dragCard(id, event.currentTarget, event.nativeEvent)}
      onClick={open('cards', id, card)}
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
      <span className="note">{isWaiting ? 'Waiting' : `${card.points} pt`}</span>
      <Avatar id={card.assignee} />
      <span className="grip" />
    </div>
  )
})
