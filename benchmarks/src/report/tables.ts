import { cases, type Case } from '../method/cases.ts'
import { noiseOf, valuesOf } from '../method/rounds.ts'
import { spread } from '../method/statistics.ts'
import { entriesOf } from '../method/suite.ts'
import type { Result } from '../results.ts'
import { figureOf, formatShare, table } from './format.ts'

/** Every figure of a suite: the median of the rounds, and their median distance from it. */
export const figuresTable = (result: Result): string => {
  const { suite, rounds } = result
  const cell = (id: string, of: Case): string => {
    const values = valuesOf(rounds, id, of)
    if (!values.length) return ''
    const figure = figureOf(result, id, of)
    return 'unit' in cases[of] ? figure : `${figure} ±${formatShare(spread(values))}`
  }
  const roundsOf = (id: string): string => {
    const counts = suite.cases.map((of) => valuesOf(rounds, id, of).length).filter(Boolean)
    return [...new Set([Math.min(...counts), Math.max(...counts)])].join('–')
  }
  const entries = entriesOf(suite).filter(({ id }) => rounds.some((round) => round[id]))
  const shown = suite.cases.filter((of) => entries.some(({ id }) => cell(id, of)))
  return table(
    ['Library', ...shown.map((of) => cases[of].title), 'Rounds'],
    entries.map(({ id, name }) => [name, ...shown.map((of) => cell(id, of)), roundsOf(id)]),
  )
}

export const noiseTable = (results: Result[]): string =>
  table(
    ['Suite', 'Noise in updates', 'Noise in mounting', 'Seconds'],
    results.map(({ suite, rounds, seconds }) => [
      `\`${suite.id}\``,
      ...['update', 'mount'].map((wanted) => {
        const noise = noiseOf(suite, rounds).find(({ kind }) => kind === wanted)
        if (!noise) return ''
        const text = `${(noise.gap * 100).toFixed(1)}% in ${noise.rounds} rounds`
        return noise.isLow ? text : `**${text}, over the limit**`
      }),
      seconds.toFixed(0),
    ]),
  )

export const allTables = (results: Result[]): string =>
  results
    .map((result) => {
      const { title, about, id } = result.suite
      return `## ${title}\n\n${about} The suite is \`${id}\`.\n\n${figuresTable(result)}`
    })
    .join('\n\n')
