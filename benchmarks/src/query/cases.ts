/** What is measured of tables and queries. */
export const queryCases = {
  build: { title: 'Build' },
  answer: { title: 'First answer' },
  remove: { title: 'Remove' },
  add: { title: 'Add' },
  move: { title: 'Move' },
  related: { title: 'Related row' },
} as const
