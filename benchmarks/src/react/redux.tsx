import { connect, Provider, useSelector } from 'react-redux'
import { legacy_createStore, type Store } from 'redux'
import { initialState, type Setup, type State, type Writes } from '../page/app.ts'
import type { Id, Row, Shape } from '../page/shapes.ts'
import { reactApp } from './layout.tsx'

// This file is also built with react-redux aliased to Carafe's compat entry.

type Action =
  | { type: 'row'; id: Id; label: string }
  | { type: 'all'; labels: string[] }
  | { type: 'tick'; tick: number }

/** A plain reducer and no middleware, which is faster than Redux Toolkit's defaults. */
const reduxModel = (labels: string[], shape: Shape): [Store<State, Action>, Writes] => {
  const reducer = (state = initialState(labels, shape), action: Action): State => {
    if (action.type === 'row')
      return { ...state, rows: shape.set(state.rows, action.id, { label: action.label }) }
    if (action.type === 'all') return { ...state, rows: shape.build(action.labels) }
    return action.type === 'tick' ? { ...state, tick: action.tick } : state
  }
  const store = legacy_createStore(reducer)
  return [
    store,
    {
      setRow: (id, label) => store.dispatch({ type: 'row', id, label }),
      setAll: (labels) => store.dispatch({ type: 'all', labels }),
      setTick: (tick) => store.dispatch({ type: 'tick', tick }),
    },
  ]
}

export const selectors: Setup = (labels, shape) => {
  const [store, writes] = reduxModel(labels, shape)
  return reactApp({
    ...writes,
    Header: () => <h1>{useSelector((state: State) => state.tick)}</h1>,
    Row: ({ id }) => <p>{useSelector((state: State) => shape.get(state.rows, id)).label}</p>,
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}

export const connected: Setup = (labels, shape) => {
  const [store, writes] = reduxModel(labels, shape)
  const withTick = connect((state: State) => ({ tick: state.tick }))
  const withRow = connect((state: State, { id }: { id: Id }) => ({
    row: shape.get(state.rows, id),
  }))
  return reactApp({
    ...writes,
    Header: withTick(({ tick }: { tick: number }) => <h1>{tick}</h1>),
    Row: withRow(({ row }: { row: Row }) => <p>{row.label}</p>),
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}
