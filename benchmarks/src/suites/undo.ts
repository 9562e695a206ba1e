import type { Contestant, Suite } from '../method/suite.ts'

const carafe: Contestant['setup'] = ['undo/carafe.ts', 'history']
const zundo: Contestant['setup'] = ['undo/zundo.ts', 'history']

export const undo: Suite = {
  id: 'undo',
  title: 'Writes, undo and optimistic updates',
  about: `A write changes one row by its id, with no view and no history. A foreign edit is someone else's change to another row: Carafe's undo keeps it, while zundo puts back the whole earlier state and loses it. A push changes one confirmed row of 10,000 that are mounted in React, while 100 other rows each have a pending guess; the counts are per push.`,
  scenario: 'undo/scenario.ts',
  cases: ['undo', 'undoPast', 'write', 'push', 'guesses', 'renders'],
  contestants: [
    {
      id: 'undo100k',
      name: 'Carafe, a table of 100,000',
      setup: carafe,
      options: { shape: 'table', size: 100_000 },
      rounds: 7,
    },
    {
      id: 'undo',
      name: 'Carafe, a table of 10,000',
      setup: carafe,
      options: { shape: 'table', size: 10_000 },
      rivals: ['zundo', 'zundoMap'],
    },
    {
      id: 'zundo',
      name: 'zustand with zundo, an object of 10,000',
      setup: zundo,
      options: { shape: 'object', size: 10_000 },
    },
    {
      id: 'zundoMap',
      name: 'zustand with zundo, a Map of 10,000',
      setup: zundo,
      options: { shape: 'map', size: 10_000 },
    },
    {
      id: 'optimistic',
      name: 'Carafe `optimistic`',
      setup: ['undo/push.tsx', 'guessing'],
      scenario: 'undo/push.tsx',
    },
  ],
  comparisons: [
    { ours: 'undo100k', peer: 'undo', of: 'write', atLeast: 0.5 },
    { ours: 'undo100k', peer: 'undo', of: 'undo', atLeast: 0.5 },
    { ours: 'undo100k', peer: 'undo', of: 'undoPast', atLeast: 0.5 },
    { ours: 'undo', peer: 'zundo', of: 'undo', atLeast: 20 },
    { ours: 'undo', peer: 'zundo', of: 'undoPast', atLeast: 20 },
  ],
  limits: [
    { ours: 'optimistic', of: 'guesses', atMost: 100 },
    { ours: 'optimistic', of: 'renders', atMost: 1 },
  ],
  noise: { id: 'undo', update: 'undo' },
  rounds: { everything: 2, compared: 7 },
}
