import type { ComponentType, ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { App, Writes } from '../page/app.ts'
import type { Id } from '../page/shapes.ts'

interface Parts extends Writes {
  Header: ComponentType
  Row: ComponentType<{ id: Id }>
  provide?: (page: ReactNode) => ReactNode
}

export const reactApp = ({ Header, Row, provide = (page) => page, ...writes }: Parts): App => {
  const Group = ({ ids }: { ids: Id[] }): ReactNode => (
    <section>
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </section>
  )
  return {
    ...writes,
    flush: flushSync,
    mount: (host, groups) => {
      const root = createRoot(host)
      const page = (
        <>
          <Header />
          {groups.map((ids, index) => (
            <Group key={index} ids={ids} />
          ))}
        </>
      )
      flushSync(() => root.render(provide(page)))
      return () => root.unmount()
    },
  }
}
