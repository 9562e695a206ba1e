import type { ComponentType, ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import type { App, Writes } from '../page/app.ts'
import type { Id } from '../page/shapes.ts'

interface Parts {
  Header: ComponentType
  Row: ComponentType<{ id: Id }>
  provide?: (page: ReactNode) => ReactNode
}

export const reactPage = ({
  Header,
  Row,
  provide = (page) => page,
}: Parts): Omit<App, keyof Writes> => {
  const Group = ({ ids }: { ids: Id[] }): ReactNode => (
    <section>
      {ids.map((id) => (
        <Row key={id} id={id} />
      ))}
    </section>
  )
  return {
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

export const reactApp = ({ setRow, setAll, setTick, ...parts }: Parts & Writes): App => ({
  setRow,
  setAll,
  setTick,
  ...reactPage(parts),
})
