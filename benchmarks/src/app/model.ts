import type { ComponentType, ReactNode } from 'react'
import type { Id, KeyedShape } from '../page/shapes.ts'

export interface State {
  rows: unknown
  count: number
  tick: number
}

export type Action =
  { type: 'edit' | 'insert'; id: Id; label: string } | { type: 'remove'; id: Id } | { type: 'tick' }

/** The state and its rules, which are the same for every library. */
export interface Model {
  initial: State
  reduce: (state: State, action: Action) => State
  labelOf: (state: State, id: Id) => string
}

export type RowProps = { id: Id; children?: ReactNode }
export type FieldProps = { name: 'count' | 'tick'; children?: ReactNode }

/** One library's store and connected components. Each shows its text, then its children. */
export type Setup = (model: Model) => {
  dispatch: (action: Action) => void
  read: () => State
  Row: ComponentType<RowProps>
  Field: ComponentType<FieldProps>
  provide?: (page: ReactNode) => ReactNode
}

export const modelOf = (labels: string[], shape: KeyedShape): Model => ({
  initial: { rows: shape.build(labels), count: labels.length, tick: 0 },
  labelOf: (state, id) => shape.get(state.rows, id).label,
  reduce: (state, action) => {
    switch (action.type) {
      case 'edit':
        return { ...state, rows: shape.set(state.rows, action.id, { label: action.label }) }
      case 'insert': {
        const rows = shape.set(state.rows, action.id, { label: action.label })
        return { ...state, rows, count: state.count + 1 }
      }
      case 'remove':
        return { ...state, rows: shape.remove(state.rows, action.id), count: state.count - 1 }
      case 'tick':
        return { ...state, tick: state.tick + 1 }
      // Redux sends actions of its own.
      default:
        return state
    }
  },
})
