import { atom, type Atom } from 'nanostores'
import { cellsOf, cellWrites, type Setup } from '../page/app.ts'
import { vanillaApp } from './layout.ts'

const bind = (element: HTMLElement, cell: Atom<string>): (() => void) =>
  cell.subscribe((text) => (element.textContent = text))

export const atoms: Setup = (labels, shape) => {
  const cells = cellsOf(labels, shape, (text) => atom(text))
  return vanillaApp({
    ...cellWrites(cells, (cell, text) => cell.set(text)),
    bindHeader: (element) => bind(element, cells.tick),
    bindRow: (element, id) => bind(element, cells.of(id)),
  })
}
