import type { App, Writes } from '../page/app.ts'
import type { Id } from '../page/shapes.ts'

/** Each `bind` keeps an element's text up to date, and gives the function that ends that. */
interface Parts extends Writes {
  bindHeader: (element: HTMLElement) => () => void
  bindRow: (element: HTMLElement, id: Id) => () => void
}

export const vanillaApp = ({ bindHeader, bindRow, ...writes }: Parts): App => ({
  ...writes,
  flush: (change) => change(),
  mount: (host, groups) => {
    const add = (parent: HTMLElement, tag: string): HTMLElement =>
      parent.appendChild(document.createElement(tag))
    const stops = [bindHeader(add(host, 'h1'))]
    for (const ids of groups) {
      const section = add(host, 'section')
      for (const id of ids) stops.push(bindRow(add(section, 'p'), id))
    }
    return () => {
      for (const stop of stops) stop()
      host.replaceChildren()
    }
  },
})
