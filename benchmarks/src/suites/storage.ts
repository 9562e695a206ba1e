import type { Pace } from '../method/settings.ts'
import type { Contestant, Suite } from '../method/suite.ts'

/** Enough saves for a whole cycle of writing a log and folding it, at 100,000 rows. */
const byRow: Pace = { warmUp: [100, 300], timed: 300, calls: 3000 }
/** Where each save takes a good part of a second. */
const whole: Pace = { warmUp: [0, 0], timed: 0, calls: 3 }

const withDatabase: Contestant['setup'] = ['storage/carafe.ts', 'withDatabase']

export const storage: Suite = {
  id: 'storage',
  title: 'Saving rows in IndexedDB',
  about: `Rows have four fields. A fill or a save counts until its transaction has committed, and a load until every row is in memory, which an app on Dexie need not wait for. The other tab is a second connection in the same page, with 100 rows mounted in React; its time runs from the edit to the render. TinyBase is asked to load at once there, and not at its next poll. \`persist\` has a locked IndexedDB storage. Typing goes on until \`database\` has folded its log, and the figure is the longest gap in a timer, so it is never under 4 ms. Where a full garbage collection of the rows in memory falls in that time, it is that gap. The browser's profile is a private one, which keeps IndexedDB in memory: a disk adds to every figure.`,
  scenario: 'storage/scenario.ts',
  cases: ['fill', 'save', 'load', 'follow', 'renders', 'longestTask'],
  contestants: [
    {
      id: 'database1k',
      name: 'Carafe `database`, 1,000 rows',
      setup: withDatabase,
      options: { size: 1000, pace: byRow },
      rounds: 5,
    },
    {
      id: 'database',
      name: 'Carafe `database`, 100,000 rows',
      setup: withDatabase,
      options: { size: 100_000, pace: byRow },
      rivals: ['dexie', 'tinybasePersister'],
      rounds: 5,
    },
    {
      id: 'put',
      name: 'A bare IndexedDB `put`',
      setup: ['storage/bare.ts', 'shelf'],
      scenario: 'storage/bare.ts',
      options: { of: 'save', pace: byRow },
      rounds: 5,
    },
    {
      id: 'persist',
      name: 'Carafe `persist`, 100,000 rows',
      setup: ['storage/carafe.ts', 'withPersist'],
      options: { size: 100_000, pace: whole },
      rounds: 3,
    },
    {
      id: 'tinybasePersister',
      name: 'TinyBase, 100,000 rows',
      setup: ['storage/tinybase.ts', 'persister'],
      options: { size: 100_000, pace: whole },
      rounds: 3,
    },
    {
      id: 'dexie',
      name: 'Dexie, 100,000 rows',
      setup: ['storage/dexie.ts', 'byRow'],
      options: { size: 100_000, pace: { ...byRow, calls: 300 } },
      rounds: 3,
    },
  ],
  comparisons: [
    { ours: 'database', peer: 'database1k', of: 'save', atLeast: 0.5 },
    { ours: 'database', peer: 'put', of: 'save', atLeast: 0.5 },
    { ours: 'database', peer: 'database1k', of: 'follow', atLeast: 0.5 },
    { ours: 'database', peer: 'dexie', of: 'fill', atLeast: 10 },
    { ours: 'database', peer: 'dexie', of: 'load', atLeast: 1 },
    { ours: 'database', peer: 'tinybasePersister', of: 'load', atLeast: 1 },
    { ours: 'database', peer: 'persist', of: 'load', atLeast: 1 },
    { ours: 'database', peer: 'persist', of: 'longestTask', atLeast: 10 },
  ],
  limits: [{ ours: 'database', of: 'renders', atMost: 1 }],
  noise: { id: 'database1k', update: 'save' },
  rounds: { everything: 3, compared: 3 },
}
