import type { Contestant, Suite } from '../method/suite.ts'

const counter = (id: string, name: string, setup = name): Contestant => ({
  id,
  name,
  setup: ['bare/stores.ts', setup],
})

const peers = [
  counter('bareRedux', 'redux'),
  counter('bareNanostores', 'nanostores'),
  counter('bareZustand', 'zustand'),
  counter('bareJotai', 'jotai'),
  counter('bareTanstack', 'TanStack Store', 'tanstack'),
  counter('bareSignals', 'Preact Signals', 'signals'),
]

export const bare: Suite = {
  id: 'bare',
  title: 'The store alone',
  about: `A counter, with no view. Its listeners get the new count in the cheapest way that each library offers. Subscriptions are cancelled in the order made.`,
  scenario: 'bare/scenario.ts',
  cases: ['one', 'thousand', 'subscribe', 'cancel'],
  contestants: [
    { ...counter('bare', "Carafe's store", 'carafe'), rivals: peers.map(({ id }) => id) },
    ...peers,
  ],
  comparisons: [
    { ours: 'bare', peer: 'bareRedux', of: 'one', atLeast: 1 },
    { ours: 'bare', peer: 'bareNanostores', of: 'one', atLeast: 1 },
    { ours: 'bare', peer: 'bareRedux', of: 'thousand', atLeast: 1 },
    { ours: 'bare', peer: 'bareNanostores', of: 'thousand', atLeast: 1 },
    { ours: 'bare', peer: 'bareZustand', of: 'thousand', atLeast: 1 },
  ],
  noise: { id: 'bare', update: 'one' },
  rounds: { everything: 3, compared: 5 },
}
