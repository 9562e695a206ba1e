import { cases } from '../method/cases.ts'
import { ratiosOf, valuesOf } from '../method/rounds.ts'
import { median, quantile } from '../method/statistics.ts'
import { nameOf } from '../method/suite.ts'
import type { Result } from '../results.ts'
import { formatRatio, formatValue, table } from './format.ts'

export interface Verdict {
  cells: string[]
  /** Absent for a comparison with no target. */
  isMet?: boolean
}

/** Each comparison and limit of a suite that the run has figures for. */
export const verdictsOf = ({ suite, rounds }: Result): Verdict[] => [
  ...suite.comparisons.flatMap(({ ours, peer, of, atLeast }) => {
    const ratios = ratiosOf(rounds, ours, peer, of)
    if (!ratios.length) return []
    const middleHalf = [0.25, 0.75].map((share) => formatRatio(quantile(ratios, share))).join('–')
    return {
      cells: [
        nameOf(suite, ours),
        cases[of].title,
        nameOf(suite, peer),
        `${formatRatio(median(ratios))} (${middleHalf})`,
        atLeast ? formatRatio(atLeast) : '',
      ],
      isMet: atLeast ? median(ratios) >= atLeast : undefined,
    }
  }),
  ...(suite.limits ?? []).flatMap(({ ours, of, atMost }) => {
    const values = valuesOf(rounds, ours, of)
    if (!values.length) return []
    const worst = Math.max(...values)
    const count = (of === 'heap' ? '' : 'a count of ') + formatValue(of, worst)
    return {
      cells: [
        nameOf(suite, ours),
        cases[of].title,
        '',
        count,
        `at most ${formatValue(of, atMost)}`,
      ],
      isMet: worst <= atMost,
    }
  }),
]

export const verdictsTable = (verdicts: Verdict[]): string =>
  table(
    ['Carafe', 'Case', 'Beside', 'Times as fast', 'Target', 'Met'],
    verdicts.map(({ cells, isMet }) => [
      ...cells,
      isMet === undefined ? '' : isMet ? 'yes' : '**no**',
    ]),
  )
