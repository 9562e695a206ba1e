import { atom, type Atom } from 'nanostores'
import { cellWrites, type Setup } from '../page/app.ts'
import { vanillaApp } from './layout.ts'

const bind = (element: HTMLElement, cell: Atom<string>): (() => void) =>
  cell.subscribe((text) => (element.textContent = text))

export const atoms: Setup = (labels) => {
  const rows = labels.map((label) => atom(label))
  const tick = atom('0')
  return vanillaApp({
    ...cellWrites(rows, tick, (cell, text) => cell.set(text)),
    bindHeader: (element) => bind(element, tick),
    bindRow: (element, id) => bind(element, rows[id as number]!),
  })
}
