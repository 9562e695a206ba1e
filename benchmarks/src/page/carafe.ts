import { at, create, type Store } from '@carafe/store'
import { initialState, rootWrites, type State, type Writes } from './app.ts'
import type { Id, Row, Shape } from './shapes.ts'

export interface CarafeModel {
  store: Store<State>
  rows: Store<Record<Id, Row>>
  onRoot: Writes
  throughAt: Writes
}

/** The store that all of Carafe's pages show, with both ways of writing one row. */
export const carafeModel = (labels: string[], shape: Shape): CarafeModel => {
  const store = create(() => initialState(labels, shape))()
  const rows = at(store, 'rows') as CarafeModel['rows']
  const onRoot = rootWrites(shape, (reducer) => store.apply(reducer)())
  const setRow: Writes['setRow'] = (id, label) => at(rows, id).apply(() => ({ label }))()
  return { store, rows, onRoot, throughAt: { ...onRoot, setRow } }
}
