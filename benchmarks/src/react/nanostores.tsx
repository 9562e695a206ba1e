import { useStore } from '@nanostores/react'
import { atom } from 'nanostores'
import { cellsOf, cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const atoms: Setup = (labels, shape) => {
  const cells = cellsOf(labels, shape, (text) => atom(text))
  return reactApp({
    ...cellWrites(cells, (cell, text) => cell.set(text)),
    Header: () => <h1>{useStore(cells.tick)}</h1>,
    Row: ({ id }) => <p>{useStore(cells.of(id))}</p>,
  })
}
