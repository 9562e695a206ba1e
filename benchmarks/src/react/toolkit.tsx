import {
  configureStore,
  createEntityAdapter,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { Provider, useSelector } from 'react-redux'
import type { Setup } from '../page/app.ts'
import type { Id, Row } from '../page/shapes.ts'
import { reactApp } from './layout.tsx'

type Entity = Row & { id: Id }

export const entities: Setup = (labels, shape) => {
  const toEntities = (labels: string[]): Entity[] =>
    labels.map((label, index) => ({ id: shape.idOf(index), label }))
  const adapter = createEntityAdapter<Entity>()
  const rows = createSlice({
    name: 'rows',
    initialState: adapter.getInitialState({}, toEntities(labels)),
    reducers: { updated: adapter.updateOne, received: adapter.setAll },
  })
  const tick = createSlice({
    name: 'tick',
    initialState: 0,
    reducers: { set: (_, { payload }: PayloadAction<number>) => payload },
  })
  const store = configureStore({ reducer: { rows: rows.reducer, tick: tick.reducer } })
  type State = ReturnType<typeof store.getState>
  // A plain lookup spares it the memoising that `selectById` does on each call.
  const selectRow = (state: State, id: Id): Entity => state.rows.entities[id]!
  return reactApp({
    setRow: (id, label) => store.dispatch(rows.actions.updated({ id, changes: { label } })),
    setAll: (labels) => store.dispatch(rows.actions.received(toEntities(labels))),
    setTick: (value) => store.dispatch(tick.actions.set(value)),
    Header: () => <h1>{useSelector((state: State) => state.tick)}</h1>,
    Row: ({ id }) => <p>{useSelector((state: State) => selectRow(state, id)).label}</p>,
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}
