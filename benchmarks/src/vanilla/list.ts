import { at, type Readable } from '@carafe/store'
import { list, mount, useState, type View } from '@carafe/store-vanilla'
import type { Table } from '@carafe/store/table'
import type { Setup } from '../page/app.ts'
import { carafeModel } from '../page/carafe.ts'
import type { Id, Row } from '../page/shapes.ts'

/** One `list` over the whole table, so the rows are in one element and subscribe to nothing. */
export const listed: Setup = (labels, shape) => {
  const { store, rows, throughAt } = carafeModel(labels, shape)
  const all = rows as unknown as Readable<Table<Id, Row>>
  const header: View<undefined> = (host) => () => {
    host.textContent = String(useState(at(store, 'tick')))
  }
  const row: View<Row> = (host) => (shown) => {
    host.textContent = shown.label
  }
  const section: View<undefined> = (host) => {
    const shown = mount(list(row, { tag: 'p' }), host, all.read())
    return () => shown.update(useState(all))
  }
  return {
    ...throughAt,
    flush: (change) => change(),
    mount: (host) => {
      const add = (tag: string): HTMLElement => host.appendChild(document.createElement(tag))
      const views = [mount(header, add('h1'), undefined), mount(section, add('section'), undefined)]
      return () => {
        for (const view of views) view.unmount()
        host.replaceChildren()
      }
    },
  }
}
