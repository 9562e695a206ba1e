import { atom, createStore, Provider, useAtomValue } from 'jotai'
import { cellsOf, cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const atoms: Setup = (labels, shape) => {
  const store = createStore()
  const cells = cellsOf(labels, shape, (text) => atom(text))
  return reactApp({
    ...cellWrites(cells, store.set),
    Header: () => <h1>{useAtomValue(cells.tick)}</h1>,
    Row: ({ id }) => <p>{useAtomValue(cells.of(id))}</p>,
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}
