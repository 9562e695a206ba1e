import { cases } from '../method/cases.ts'
import { ratiosOf } from '../method/rounds.ts'
import { NOISE_LIMITS } from '../method/settings.ts'
import { median } from '../method/statistics.ts'
import { nameOf, type Contestant } from '../method/suite.ts'
import type { Result } from '../results.ts'
import { formatShare, roughRatio } from './format.ts'

/** The cases in which a rival beats this contestant, each under the rival that does it by most. */
const lossesOf = (result: Result, { id, rivals = [] }: Contestant): string[] => {
  const byRival = new Map<string, string[]>()
  for (const of of result.suite.cases) {
    const [worst] = rivals
      .map((rival) => ({ rival, cost: median(ratiosOf(result.rounds, rival, id, of)) }))
      .filter(({ cost }) => cost > 1 + NOISE_LIMITS.update)
      .sort((a, b) => b.cost - a.cost)
    if (!worst) continue
    const title = cases[of].title.toLowerCase().replace(', ', ' with ')
    const loss = `${title} ${roughRatio(result, worst.rival, id, of)}×`
    byRival.set(worst.rival, [...(byRival.get(worst.rival) ?? []), loss])
  }
  return [...byRival].map(
    ([rival, losses]) => `Beside ${nameOf(result.suite, rival)}: ${losses.join(', ')}.`,
  )
}

export const losses = (results: Result[]): string => {
  const lists = results.flatMap((result) => {
    const lines = result.suite.contestants.flatMap((contestant) => {
      const lost = lossesOf(result, contestant)
      return lost.length ? `  - **${contestant.name}.** ${lost.join(' ')}` : []
    })
    return lines.length ? [`- ${result.suite.title}`, ...lines] : []
  })
  const margin = formatShare(NOISE_LIMITS.update)
  return lists.length
    ? `Every case in which Carafe costs over ${margin} more than a library that you might use in its place, as a multiple of what the best of them costs:\n\n${lists.join('\n')}`
    : `In no case does Carafe cost over ${margin} more than a library that you might use in its place.`
}
