import { at } from '@carafe/store'
import { mount, useState, type View } from '@carafe/store-vanilla'
import type { Setup } from '../page/app.ts'
import { carafeModel } from '../page/carafe.ts'
import type { Id } from '../page/shapes.ts'
import { vanillaApp } from './layout.ts'

export const throughAt: Setup = (labels, shape) => {
  const { store, rows, throughAt } = carafeModel(labels, shape)
  const header: View<undefined> = (host) => () => {
    host.textContent = String(useState(at(store, 'tick')))
  }
  const row: View<Id> = (host) => (id) => {
    host.textContent = useState(at(rows, id))!.label
  }
  return vanillaApp({
    ...throughAt,
    bindHeader: (element) => mount(header, element, undefined).unmount,
    bindRow: (element, id) => mount(row, element, id).unmount,
  })
}
