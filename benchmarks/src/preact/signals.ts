import { batch, signal } from '@preact/signals'
import { h } from 'preact'
import { cellWrites, type Setup } from '../page/app.ts'
import { preactApp } from './layout.ts'

/** A signal as a child updates its text node with no render, as the library's docs advise. */
export const signals: Setup = (labels) => {
  const rows = labels.map((label) => signal(label))
  const tick = signal('0')
  return preactApp({
    ...cellWrites(rows, tick, (cell, text) => (cell.value = text), batch),
    Header: () => h('h1', null, tick),
    Row: ({ id }) => h('p', null, rows[id as number]),
  })
}
