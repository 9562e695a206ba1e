/** What is measured of edits. */
export const undoCases = {
  write: { title: 'Write' },
  undo: { title: 'Edit and undo' },
  undoPast: { title: 'Edit, foreign edit and undo' },
  push: { title: 'Push' },
  guesses: { title: 'Guesses run', unit: 'count' },
  renders: { title: 'Rows rendered', unit: 'count' },
  diff: { title: 'Diff' },
  grouped: { title: 'Grouped edit' },
  replays: { title: 'Replays', unit: 'count' },
} as const
