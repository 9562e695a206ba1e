import type { Contestant, Suite } from '../method/suite.ts'

const libraries = [
  ['tanstackDb', 'TanStack DB', 'tanstack'],
  ['query', 'Carafe `query`', 'carafe'],
  ['tinybase', 'TinyBase', 'tinybase'],
  ['memoised', 'a memoised filter and sort', 'memoised'],
] as const

const peers = ['tanstackDb100k', 'tinybase100k', 'memoised100k']

const contestants = libraries.map(([id, name, file]): Contestant => ({
  id: `${id}100k`,
  name: `${name}, 100,000 rows`,
  setup: [`query/${file}.ts`, 'live'],
  options: { size: 100_000 },
  rivals: id === 'query' ? peers : undefined,
}))

const smaller: Contestant = {
  id: 'query',
  name: 'Carafe `query`, 10,000 rows',
  setup: ['query/carafe.ts', 'live'],
  options: { size: 10_000 },
}

export const query: Suite = {
  id: 'query',
  title: 'A live query: filtered, sorted, with a window of 50',
  about: `Half of the rows pass the filter, and there is no view. An update changes one row's sort field, so that it enters or leaves the window. Every other row that is removed and added is in the window. "Move" changes a row's place in the table's own order, which the others do not have. TanStack DB has a local collection and a B-tree index, and TinyBase a sorted index; making the index counts towards the first answer. Carafe indexes its matches by key at the first update, which falls in the warm-up. The memoised filter and sort is zustand on a Map, which is faster at it than on an object. The heap includes the rows and the query.`,
  scenario: 'query/scenario.ts',
  cases: ['update', 'p99', 'add', 'remove', 'move', 'build', 'answer', 'heap'],
  contestants: [smaller, ...contestants],
  comparisons: [
    { ours: 'query100k', peer: 'tanstackDb100k', of: 'update', atLeast: 8 },
    { ours: 'query100k', peer: 'tinybase100k', of: 'update', atLeast: 1 },
    { ours: 'query100k', peer: 'memoised100k', of: 'update', atLeast: 50 },
    { ours: 'query100k', peer: 'query', of: 'update', atLeast: 0.5 },
    ...(['build', 'answer'] as const).flatMap((of) =>
      ['tanstackDb100k', 'tinybase100k'].map((peer) => ({
        ours: 'query100k',
        peer,
        of,
        atLeast: 1,
      })),
    ),
  ],
  noise: { id: 'query', update: 'update' },
  rounds: { everything: 3, compared: 5 },
}
