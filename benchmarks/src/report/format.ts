import { cases, type Case } from '../method/cases.ts'
import { ratiosOf, valuesOf } from '../method/rounds.ts'
import { median } from '../method/statistics.ts'
import type { Result } from '../results.ts'

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const twoDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 })

export const formatTime = (milliseconds: number): string =>
  milliseconds >= 1
    ? `${digits.format(milliseconds)} ms`
    : milliseconds >= 1e-3
      ? `${digits.format(milliseconds * 1e3)} µs`
      : `${digits.format(milliseconds * 1e6)} ns`

export const formatValue = (of: Case, value: number): string => {
  const kind = cases[of]
  if (!('unit' in kind)) return formatTime(value)
  return digits.format(value) + (kind.unit === 'bytes' ? ' B' : '')
}

export const formatRatio = (ratio: number): string => (ratio < 1 ? twoDigits : digits).format(ratio)

export const formatShare = (share: number): string => `${Math.round(share * 100)}%`

/** A contestant's median, with its unit. */
export const figureOf = ({ rounds }: Result, id: string, of: Case): string =>
  formatValue(of, median(valuesOf(rounds, id, of)))

/** "Times as fast" for a sentence, with no more digits than the noise allows. */
export const roughRatio = ({ rounds }: Result, ours: string, peer: string, of: Case): string =>
  twoDigits.format(median(ratiosOf(rounds, ours, peer, of)))

export const table = (head: string[], rows: string[][]): string =>
  [
    head,
    head.map((title, column) =>
      !column || /^(Peers|Beside|Case|Use|Where)/.test(title) ? '---' : '--:',
    ),
    ...rows,
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
