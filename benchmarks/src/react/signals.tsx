import { batch, signal } from '@preact/signals-react'
import { useSignals } from '@preact/signals-react/runtime'
import { cellsOf, cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const signals: Setup = (labels, shape) => {
  const cells = cellsOf(labels, shape, (text) => signal(text))
  return reactApp({
    ...cellWrites(cells, (cell, text) => (cell.value = text), batch),
    Header: () => {
      useSignals()
      return <h1>{cells.tick.value}</h1>
    },
    Row: ({ id }) => {
      useSignals()
      return <p>{cells.of(id).value}</p>
    },
  })
}
