import { at } from '@carafe/store'
import { connect, Provider, useSelector, useState } from '@carafe/store-react'
import type { Setup, State } from '../page/app.ts'
import { carafeModel } from '../page/carafe.ts'
import type { Id, Row } from '../page/shapes.ts'
import { reactApp } from './layout.tsx'

const keyed =
  (writes: 'throughAt' | 'onRoot'): Setup =>
  (labels, shape) => {
    const model = carafeModel(labels, shape)
    return reactApp({
      ...model[writes],
      Header: () => <h1>{useState(at(model.store, 'tick'))}</h1>,
      Row: ({ id }) => <p>{useState(at(model.rows, id))?.label}</p>,
    })
  }

export const throughAt: Setup = keyed('throughAt')
export const onRoot: Setup = keyed('onRoot')

export const selectors: Setup = (labels, shape) => {
  const { store, onRoot } = carafeModel(labels, shape)
  return reactApp({
    ...onRoot,
    Header: () => <h1>{useSelector((state) => state.tick, store)}</h1>,
    Row: ({ id }) => <p>{useSelector((state) => shape.get(state.rows, id), store).label}</p>,
  })
}

export const connected: Setup = (labels, shape) => {
  const { store, onRoot } = carafeModel(labels, shape)
  const withTick = connect((state: State) => ({ tick: state.tick }))
  const withRow = connect((state: State, { id }: { id: Id }) => ({
    row: shape.get(state.rows, id),
  }))
  return reactApp({
    ...onRoot,
    Header: withTick(({ tick }: { tick: number }) => <h1>{tick}</h1>),
    Row: withRow(({ row }: { row: Row }) => <p>{row.label}</p>),
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}
