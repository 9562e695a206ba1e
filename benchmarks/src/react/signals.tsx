import { batch, signal } from '@preact/signals-react'
import { useSignals } from '@preact/signals-react/runtime'
import { cellWrites, type Setup } from '../page/app.ts'
import { reactApp } from './layout.tsx'

export const signals: Setup = (labels) => {
  const rows = labels.map((label) => signal(label))
  const tick = signal('0')
  return reactApp({
    ...cellWrites(rows, tick, (cell, text) => (cell.value = text), batch),
    Header: () => {
      useSignals()
      return <h1>{tick.value}</h1>
    },
    Row: ({ id }) => {
      useSignals()
      return <p>{rows[id as number]!.value}</p>
    },
  })
}
