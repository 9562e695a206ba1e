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
  build: { title: 'Build' },
  answer: { title: 'First answer' },
  remove: { title: 'Remove' },
  add: { title: 'Add' },
  move: { title: 'Move' },
  write: { title: 'Write' },
  undo: { title: 'Edit and undo' },
  undoPast: { title: 'Edit, foreign edit and undo' },
  push: { title: 'Push' },
  guesses: { title: 'Guesses run', unit: 'count' },
  renders: { title: 'Rows rendered', unit: 'count' },
  one: { title: 'Update, 1 listener' },
  thousand: { title: 'Update, 1,000 listeners' },
  subscribe: { title: 'Subscribe 10,000' },
  cancel: { title: 'Cancel 10,000' },
} satisfies Record<string, { title: string; unit?: 'bytes' | 'count' }>

export type Case = keyof typeof cases

/** What one page measured. */
export type Figures = Partial<Record<Case, number>>
