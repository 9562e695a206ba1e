import { h, options, render, type ComponentChildren, type ComponentType } from 'preact'
import type { App, Writes } from '../page/app.ts'
import type { Id } from '../page/shapes.ts'

interface Parts extends Writes {
  Header: ComponentType
  Row: ComponentType<{ id: Id }>
}

// Preact has no flushSync, so the work that it defers is collected and run by hand.
const deferred: (() => void)[] = []
options.debounceRendering = options.requestAnimationFrame = (work) => void deferred.push(work)

const flush = (change: () => void): void => {
  change()
  while (deferred.length) deferred.shift()!()
}

export const preactApp = ({ Header, Row, ...writes }: Parts): App => {
  const Group = ({ ids }: { ids: Id[] }): ComponentChildren =>
    h(
      'section',
      null,
      ids.map((id) => h(Row, { key: id, id })),
    )
  return {
    ...writes,
    flush,
    mount: (host, groups) => {
      flush(() => render([h(Header, null), groups.map((ids) => h(Group, { ids }))], host))
      return () => flush(() => render(null, host))
    },
  }
}
