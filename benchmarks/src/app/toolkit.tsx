import { at } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { fromRedux } from '@carafe/store/redux'
import { table, type Table } from '@carafe/store/table'
import {
  configureStore,
  createEntityAdapter,
  createSlice,
  type PayloadAction,
  type Reducer,
  type UnknownAction,
} from '@reduxjs/toolkit'
import { Provider, useSelector } from 'react-redux'
import type { Id, Row } from '../page/shapes.ts'
import type { Action, Model, Setup } from './model.ts'
import { box } from './tree.tsx'

type Entity = Row & { id: Id }
type Entities = Table<Id, Entity>

interface RowsSlice<Rows> {
  reducer: Reducer<Rows>
  actions: {
    added: (entity: Entity) => UnknownAction
    updated: (update: { id: Id; changes: Row }) => UnknownAction
    removed: (id: Id) => UnknownAction
  }
}

/** A store with `configureStore`'s defaults, in which only the slice of rows differs. */
const storeOf = <Rows,>({ initial }: Model, { reducer, actions }: RowsSlice<Rows>) => {
  const count = createSlice({
    name: 'count',
    initialState: initial.count,
    reducers: {},
    extraReducers: (builder) =>
      builder.addCase('rows/added', (rows) => rows + 1).addCase('rows/removed', (rows) => rows - 1),
  })
  const tick = createSlice({ name: 'tick', initialState: 0, reducers: { ticked: (n) => n + 1 } })
  const store = configureStore({
    reducer: { rows: reducer, count: count.reducer, tick: tick.reducer },
  })
  const translate = (action: Action): UnknownAction => {
    if (action.type === 'tick') return tick.actions.ticked()
    if (action.type === 'remove') return actions.removed(action.id)
    const { id, label } = action
    return action.type === 'edit'
      ? actions.updated({ id, changes: { label } })
      : actions.added({ id, label })
  }
  return { store, dispatch: (action: Action): void => void store.dispatch(translate(action)) }
}

const toEntity = ([id, row]: [Id, Row]): Entity => ({ id, ...row })

/** react-redux with the entity adapter. */
export const entities: Setup = (model) => {
  const adapter = createEntityAdapter<Entity>()
  const initial = Object.entries(model.initial.rows as Record<Id, Row>).map(toEntity)
  const { store, dispatch } = storeOf(
    model,
    createSlice({
      name: 'rows',
      initialState: adapter.getInitialState({}, initial),
      reducers: { added: adapter.addOne, updated: adapter.updateOne, removed: adapter.removeOne },
    }),
  )
  type State = ReturnType<typeof store.getState>
  return {
    dispatch,
    read: () => ({ ...store.getState(), rows: store.getState().rows.entities }),
    Row: ({ id, children }) => {
      // A plain lookup spares it the memoising that `selectById` does on each call.
      const label = useSelector((state: State) => state.rows.entities[id]!.label)
      return box(label, children)
    },
    Field: ({ name, children }) => {
      const value = useSelector((state: State) => state[name])
      return box(value, children)
    },
    provide: (page) => <Provider store={store}>{page}</Provider>,
  }
}

const edit =
  <Payload,>(change: (rows: Entities, payload: Payload) => Entities) =>
  (rows: unknown, action: PayloadAction<Payload>) =>
    change(rows as Entities, action.payload)

/** The same store with a table for its rows, as docs/guides/leaving-redux.md teaches. */
export const tabled: Setup = (model) => {
  const initial = Array.from(model.initial.rows as Table<Id, Row>, toEntity)
  const { store, dispatch } = storeOf(
    model,
    createSlice({
      name: 'rows',
      initialState: table(initial.map((entity) => [entity.id, entity])),
      reducers: {
        added: edit((rows, entity: Entity) => rows.with(entity.id, entity)),
        updated: edit((rows, { id, changes }: { id: Id; changes: Row }) =>
          rows.update(id, (entity) => ({ ...entity, ...changes })),
        ),
        removed: edit((rows, id: Id) => rows.without(id)),
      },
    }),
  )
  const state = fromRedux(store)
  const rows = at(state, 'rows')
  return {
    dispatch,
    read: store.getState,
    Row: ({ id, children }) => box(useState(at(rows, id))!.label, children),
    Field: ({ name, children }) => box(useState(at(state, name)), children),
  }
}
