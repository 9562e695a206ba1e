import type { Case } from '../method/cases.ts'
import { nameOf } from '../method/suite.ts'
import type { Result } from '../results.ts'
import { figureOf, roughRatio, table } from './format.ts'

export const resultOf = (results: Result[], id: string): Result =>
  results.find(({ suite }) => suite.id === id)!

type Situation = [what: string, use: string, suite: string, ours: string, peer: string, of?: Case]

/** The three that the README repeats. */
const headlines: Situation[] = [
  ['300 components over 5,000 rows', '`at` on a table', 'app', 'appTable', 'appZustand'],
  [
    'Totals by group, over a join of 100,000 rows',
    '`join`, `groupBy`',
    'totals',
    'totals',
    'totalsTanstackDb',
  ],
  ['100,000 rows to save', '`database`', 'storage', 'database', 'dexie', 'save'],
]

const others: Situation[] = [
  ['10,000 rows on the screen', '`at` on a table', 'keyed', 'table', 'zustandObject'],
  ['10,000 connected components', '`connect`', 'array', 'connect', 'reduxConnect'],
  ['A sorted page of 100,000 rows', '`query`', 'query', 'query100k', 'tanstackDb100k'],
  ['An edit and its undo, in 10,000 rows', '`undoable`', 'undo', 'undo', 'zundo', 'undo'],
]

const costsIn = (situations: Situation[], results: Result[]): string =>
  table(
    ['Your app has', 'Use', 'An update costs', 'Beside'],
    situations.map(([what, use, suite, ours, peer, of = 'update']) => {
      const result = resultOf(results, suite)
      const library = nameOf(result.suite, peer).split(',')[0]
      return [what, use, figureOf(result, ours, of), `${figureOf(result, peer, of)} in ${library}`]
    }),
  )

/** What an update costs in a few common situations. */
export const overview = (results: Result[]): string => costsIn([...headlines, ...others], results)

/** What a Redux app gains from the replacement alone, and from a table. */
export const swap = (results: Result[]): string => {
  const app = resultOf(results, 'app')
  const time = (id: string): string => figureOf(app, id, 'update')
  return [
    `In an app of 300 components over 5,000 rows, an update takes ${time('appReduxHooks')} with react-redux, and ${time('appCompatHooks')} with our replacement: reducers and selectors take the time.`,
    `With a table in a Redux Toolkit slice it takes ${time('appReduxTable')}, which is ${roughRatio(app, 'appReduxTable', 'appEntities', 'update')} times as fast as with the entity adapter.`,
  ].join(' ')
}

/** The figures that the README repeats. */
export const headline = (results: Result[]): string =>
  `${swap(results)}\n\n${costsIn(headlines, results)}`
