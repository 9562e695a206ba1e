import { useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

export type UseTitle = (id: string) => string | undefined

/** Rows that are mounted in React. */
export interface Screen {
  renders: () => number
  /** Resolves once a row has rendered this title. */
  shows(title: string): Promise<void>
  text: () => string | null
  unmount: () => void
}

/** Mounts a row for each id, and resolves when all have their titles. */
export const mountRows = async (ids: string[], useTitle: UseTitle): Promise<Screen> => {
  const host = document.querySelector('main')!
  let renders = 0
  let awaited: { title: string; resolve: () => void } | undefined

  const Row = ({ id }: { id: string }) => {
    const title = useTitle(id)
    renders++
    useLayoutEffect(() => {
      if (title === awaited?.title) awaited?.resolve()
    }, [title])
    return <p>{title}</p>
  }
  const root = createRoot(host)
  flushSync(() => root.render(ids.map((id) => <Row key={id} id={id} />)))
  while (host.querySelector('p:empty')) await new Promise((resolve) => setTimeout(resolve))

  return {
    renders: () => renders,
    shows: (title) => new Promise((resolve) => (awaited = { title, resolve })),
    text: () => host.textContent,
    unmount: () => root.unmount(),
  }
}
