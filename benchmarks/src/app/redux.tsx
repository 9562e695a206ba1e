import type { ReactNode } from 'react'
import { connect, Provider, useSelector } from 'react-redux'
import { legacy_createStore } from 'redux'
import type { Action, FieldProps, Model, RowProps, Setup, State } from './model.ts'
import { box, Text } from './tree.tsx'

// This file is also built with react-redux aliased to Carafe's compat entry.

const storeOf = ({ initial, reduce }: Model) => {
  const store = legacy_createStore((state: State = initial, action: Action) =>
    reduce(state, action),
  )
  return {
    dispatch: store.dispatch,
    read: store.getState,
    provide: (page: ReactNode) => <Provider store={store}>{page}</Provider>,
  }
}

export const selectors: Setup = (model) => ({
  ...storeOf(model),
  Row: ({ id, children }) => {
    const label = useSelector((state: State) => model.labelOf(state, id))
    return box(label, children)
  },
  Field: ({ name, children }) => {
    const value = useSelector((state: State) => state[name])
    return box(value, children)
  },
})

export const connected: Setup = (model) => ({
  ...storeOf(model),
  Row: connect((state: State, { id }: RowProps) => ({ text: model.labelOf(state, id) }))(Text),
  Field: connect((state: State, { name }: FieldProps) => ({ text: state[name] }))(Text),
})
