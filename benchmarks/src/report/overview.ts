import type { Case } from '../method/cases.ts'
import { nameOf } from '../method/suite.ts'
import type { Result } from '../results.ts'
import { figureOf, roughRatio, table } from './format.ts'

export const resultOf = (results: Result[], id: string): Result =>
  results.find(({ suite }) => suite.id === id)!

const situations: [
  what: string,
  use: string,
  suite: string,
  ours: string,
  peer: string,
  of?: Case,
][] = [
  ['300 components over 5,000 rows', '`at` on a table', 'app', 'appTable', 'appZustand'],
  ['The same, written for Redux', 'compat', 'app', 'appCompatHooks', 'appReduxHooks'],
  ['10,000 rows on the screen', '`at` on a table', 'keyed', 'table', 'zustandObject'],
  ['10,000 connected components', '`connect`', 'array', 'connect', 'reduxConnect'],
  ['A sorted page of 100,000 rows', '`query`', 'query', 'query100k', 'tanstackDb100k'],
  ['An edit and its undo, in 10,000 rows', '`undoable`', 'undo', 'undo', 'zundo', 'undo'],
]

/** What an update costs in a few common situations. */
export const overview = (results: Result[]): string =>
  table(
    ['Your app has', 'Use', 'An update costs', 'Beside'],
    situations.map(([what, use, suite, ours, peer, of = 'update']) => {
      const result = resultOf(results, suite)
      const library = nameOf(result.suite, peer).split(',')[0]
      return [what, use, figureOf(result, ours, of), `${figureOf(result, peer, of)} in ${library}`]
    }),
  )

/** The figures that the README repeats. */
export const headline = (results: Result[]): string => {
  const versus = (suite: string, ours: string, peer: string): string =>
    `${roughRatio(resultOf(results, suite), ours, peer, 'update')} times as fast`
  return [
    `In a React app of 300 components over 5,000 rows by id, an update takes ${figureOf(resultOf(results, 'app'), 'appTable', 'update')} with \`at\` on a table, which is ${versus('app', 'appTable', 'appZustand')} as zustand on an object, and ${versus('app', 'appTable', 'appZustandMap')} as on a Map.`,
    `When one of 10,000 mounted rows changes, it is ${versus('keyed', 'table', 'zustandObject')} as zustand on an object, but takes ${roughRatio(resultOf(results, 'keyed'), 'atomsById', 'table', 'update')} times as long as with a nanostores atom per row.`,
    `On an array of as many, \`useSelector\` is ${versus('array', 'useSelector', 'reduxHooks')} as react-redux's, and \`connect\` ${versus('array', 'connect', 'reduxConnect')}.`,
    'These are medians of paired rounds, garbage collection included.',
  ].join(' ')
}
