import { atom, createStore, Provider, useAtomValue } from 'jotai'
import { cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const atoms: Setup = (labels) => {
  const store = createStore()
  const rows = labels.map((label) => atom(label))
  const tick = atom('0')
  return reactApp({
    ...cellWrites(rows, tick, store.set),
    Header: () => <h1>{useAtomValue(tick)}</h1>,
    Row: ({ id }) => <p>{useAtomValue(rows[id as number]!)}</p>,
    provide: (page) => <Provider store={store}>{page}</Provider>,
  })
}
