import { useStore } from '@nanostores/react'
import { atom } from 'nanostores'
import { cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const atoms: Setup = (labels) => {
  const rows = labels.map((label) => atom(label))
  const tick = atom('0')
  return reactApp({
    ...cellWrites(rows, tick, (cell, text) => cell.set(text)),
    Header: () => <h1>{useStore(tick)}</h1>,
    Row: ({ id }) => <p>{useStore(rows[id as number]!)}</p>,
  })
}
