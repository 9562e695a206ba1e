import { batch, signal } from '@preact/signals'
import { h } from 'preact'
import { cellsOf, cellWrites, type Setup } from '../page/app.ts'
import { preactApp } from './layout.ts'

/** A signal as a child updates its text node with no render, as the library's docs advise. */
export const signals: Setup = (labels, shape) => {
  const cells = cellsOf(labels, shape, (text) => signal(text))
  return preactApp({
    ...cellWrites(cells, (cell, text) => (cell.value = text), batch),
    Header: () => h('h1', null, cells.tick),
    Row: ({ id }) => h('p', null, cells.of(id)),
  })
}
