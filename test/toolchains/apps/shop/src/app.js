'use client'

import { DragDropContext, Draggable, Droppable } from '@hello-pangea/dnd'
import { createElement as h, useEffect, useState } from 'react'
import { connect, Provider, useDispatch, useSelector } from 'react-redux'
import { persistStore } from 'redux-persist'
import { Extra } from './extra.js'
import { api, createStores } from './store.js'

const Offer = () => h('h1', null, api.useOfferQuery().data ?? 'Loading')

const Counter = connect(({ count }) => ({ count }), { add: () => ({ type: 'add' }) })(
  ({ count, add }) => h('button', { id: 'count', onClick: add }, `${count} in the cart`),
)

const row = (name, index) =>
  h(Draggable, { key: name, draggableId: name, index }, (drag) =>
    h('li', { ref: drag.innerRef, ...drag.draggableProps, ...drag.dragHandleProps }, name),
  )

const Shelf = () => {
  const order = useSelector((state) => state.order)
  const dispatch = useDispatch()
  const onDragEnd = ({ source, destination }) =>
    source.index !== destination.index && dispatch({ type: 'swap' })
  return h(
    DragDropContext,
    { onDragEnd },
    h(Droppable, { droppableId: 'shelf' }, (drop) =>
      h('ul', { ref: drop.innerRef, ...drop.droppableProps }, order.map(row), drop.placeholder),
    ),
  )
}

export const App = () => {
  const [{ legacy, redux }] = useState(createStores)
  useEffect(() => void persistStore(redux), [redux])
  const double = legacy.apply((state) => ({ ...state, count: state.count * 2 }))
  return h(
    Provider,
    { store: redux },
    h(Offer),
    h(Counter),
    h('button', { id: 'double', onClick: double }, 'Double'),
    h(Shelf),
    h(Extra),
  )
}
