import { at, create, type Store } from '@carafe/store'
import { connect, Provider, useState } from '@carafe/store-react'
import type { Id, Row } from '../page/shapes.ts'
import type { Action, FieldProps, Model, RowProps, Setup, State } from './model.ts'
import { box, Text } from './tree.tsx'

const storeOf = ({ initial, reduce }: Model) => {
  const store = create(() => initial)()
  const dispatch = (action: Action): void => store.apply((state) => reduce(state, action))()
  return { store, dispatch, read: store.read }
}

export const parts: Setup = (model) => {
  const { store, ...access } = storeOf(model)
  const rows = at(store, 'rows') as Store<Record<Id, Row>>
  return {
    ...access,
    Row: ({ id, children }) => box(useState(at(rows, id))!.label, children),
    Field: ({ name, children }) => box(useState(at(store, name)), children),
  }
}

export const connected: Setup = (model) => {
  const { store, ...access } = storeOf(model)
  return {
    ...access,
    Row: connect((state: State, { id }: RowProps) => ({ text: model.labelOf(state, id) }))(Text),
    Field: connect((state: State, { name }: FieldProps) => ({ text: state[name] }))(Text),
    provide: (page) => <Provider store={store}>{page}</Provider>,
  }
}
