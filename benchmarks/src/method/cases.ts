import { queryCases } from '../query/cases.ts'
import { storageCases } from '../storage/cases.ts'
import { undoCases } from '../undo/cases.ts'

/** Everything that is measured, with its title. A figure is in milliseconds unless it has a unit. */
export const cases = {
  mount: { title: 'Mount' },
  first: { title: 'First 100 updates' },
  heap: { title: 'Heap per row', unit: 'bytes' },
  update: { title: 'Update' },
  p99: { title: '99th percentile' },
  unrelated: { title: 'Unrelated update' },
  all: { title: 'Every row' },
  unmount: { title: 'Unmount' },
  ...queryCases,
  ...undoCases,
  ...storageCases,
  one: { title: 'Update, 1 listener' },
  thousand: { title: 'Update, 1,000 listeners' },
  subscribe: { title: 'Subscribe 10,000' },
  cancel: { title: 'Cancel 10,000' },
} satisfies Record<string, { title: string; unit?: 'bytes' | 'count' }>

export type Case = keyof typeof cases

/** What one page measured. */
export type Figures = Partial<Record<Case, number>>
