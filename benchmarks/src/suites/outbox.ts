import type { Pace } from '../method/settings.ts'
import type { Contestant, Suite } from '../method/suite.ts'

const pace: Pace = { warmUp: [100, 100], timed: 0, calls: 500 }

const withWaiting = (scenario: string, waiting: number): Omit<Contestant, 'id' | 'name'> => ({
  setup: ['storage/outbox.ts', 'offlineApp'],
  scenario,
  options: { waiting },
})

export const outbox: Suite = {
  id: 'outbox',
  title: 'Edits that wait in an outbox',
  about: `A keystroke goes through a \`writable\` and renders one of 100 rows in React, while named edits to other rows wait. A push changes a confirmed row, and counts until it is stored; the count is of the reducer that ran most, per push. A drain sends a \`writable\`'s edits to distinct rows to a server that answers at once. An edit is stored when it would survive a reload. Replicache is told to store each edit at once, where by itself it waits for an idle moment. IndexedDB is in memory, as in the suite \`storage\`.`,
  scenario: 'storage/stored.ts',
  cases: ['keystroke', 'renders', 'waitingPush', 'reducerRuns', 'stored', 'drain'],
  contestants: [
    {
      id: 'waitingNone',
      name: 'Carafe, no edits waiting',
      ...withWaiting('storage/waiting.ts', 0),
      rounds: 7,
    },
    {
      id: 'waiting1k',
      name: 'Carafe, 1,000 edits waiting',
      ...withWaiting('storage/waiting.ts', 1000),
      rounds: 7,
    },
    {
      id: 'outbox',
      name: 'Carafe `outbox`',
      setup: ['storage/outbox.ts', 'queue'],
      options: { pace },
      rivals: ['replicache'],
      rounds: 7,
    },
    {
      id: 'outboxPut',
      name: 'A bare IndexedDB `put`',
      setup: ['storage/bare.ts', 'shelf'],
      scenario: 'storage/bare.ts',
      options: { of: 'stored', pace },
      rounds: 7,
    },
    {
      id: 'replicache',
      name: 'Replicache',
      setup: ['storage/replicache.ts', 'queue'],
      options: { pace: { ...pace, calls: 50 } },
      rounds: 3,
    },
    {
      id: 'drain1k',
      name: 'Carafe, 1,000 edits to send',
      ...withWaiting('storage/drain.ts', 1000),
      rounds: 3,
    },
    {
      id: 'drain10k',
      name: 'Carafe, 10,000 edits to send',
      ...withWaiting('storage/drain.ts', 10_000),
      rounds: 3,
    },
  ],
  comparisons: [
    { ours: 'waiting1k', peer: 'waitingNone', of: 'keystroke', atLeast: 0.5 },
    { ours: 'drain10k', peer: 'drain1k', of: 'drain', atLeast: 1 / 15 },
    { ours: 'outbox', peer: 'replicache', of: 'stored', atLeast: 1 },
    { ours: 'outbox', peer: 'outboxPut', of: 'stored', atLeast: 0.5 },
  ],
  limits: [
    { ours: 'waiting1k', of: 'renders', atMost: 1 },
    { ours: 'waiting1k', of: 'reducerRuns', atMost: 1 },
  ],
  noise: { id: 'outbox', update: 'stored' },
  rounds: { everything: 3, compared: 7 },
}
