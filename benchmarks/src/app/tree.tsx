import type { ReactNode } from 'react'
import { stringId } from '../page/shapes.ts'
import type { FieldProps, Setup } from './model.ts'

/** How many components each level has. */
const LEVELS = [1, 3, 8, 24, 72, 192]

/** A component. Half of them are connected, and show a row or a field of the state. */
export interface Node {
  shows?: { id: string } | { name: FieldProps['name'] }
  children: Node[]
}

/** Rows with a lower index are on the screen. */
export const SHOWN_ROWS = 140

const contentOf = (connected: number): Node['shows'] => {
  if (connected % 15) return { id: stringId(connected - Math.ceil(connected / 15)) }
  return { name: connected % 2 ? 'count' : 'tick' }
}

export const plantTree = (): Node => {
  let made = 0
  const levels = LEVELS.map((width) =>
    Array.from({ length: width }, (): Node => {
      const index = made++
      return { shows: index % 2 ? contentOf((index - 1) / 2) : undefined, children: [] }
    }),
  )
  levels.forEach((parents, depth) =>
    levels[depth + 1]?.forEach((node, index) =>
      parents[index % parents.length]!.children.push(node),
    ),
  )
  return levels[0]![0]!
}

export const box = (text: string | number, children: ReactNode): ReactNode => (
  <div>
    <span>{text}</span>
    {children}
  </div>
)

/** What `connect` wraps. */
export const Text = (props: { text: string | number; children?: ReactNode }): ReactNode =>
  box(props.text, props.children)

const Plain = ({ children }: { children?: ReactNode }): ReactNode => box(';', children)

export const elementOf = (node: Node, parts: ReturnType<Setup>, key?: number): ReactNode => {
  const { Row, Field } = parts
  const children = node.children.map((child, index) => elementOf(child, parts, index))
  if (!node.shows) return <Plain key={key} children={children} />
  if ('id' in node.shows) return <Row key={key} {...node.shows} children={children} />
  return <Field key={key} {...node.shows} children={children} />
}
