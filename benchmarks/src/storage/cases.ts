/** What is measured of saving, and of edits that wait to be sent. */
export const storageCases = {
  fill: { title: 'First fill' },
  save: { title: 'Save one row' },
  follow: { title: 'Show it in another tab' },
  load: { title: 'Load' },
  longestTask: { title: 'Longest task while typing' },
  keystroke: { title: 'Keystroke' },
  waitingPush: { title: 'Push' },
  reducerRuns: { title: 'Runs of a reducer', unit: 'count' },
  drain: { title: 'Drain' },
  stored: { title: 'Edit until stored' },
} as const
