import type { Samples } from '../samples.ts'

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })

export const formatTime = (milliseconds: number): string =>
  milliseconds >= 1
    ? `${digits.format(milliseconds)} ms`
    : milliseconds >= 1e-3
      ? `${digits.format(milliseconds * 1e3)} µs`
      : `${digits.format(milliseconds * 1e6)} ns`

/** A median with its spread. */
export const formatFigure = (samples: Samples, key: (string | number)[]): string => {
  const value = samples.median(key)
  if (String(key.at(-1)).endsWith('heap')) return `${digits.format(value)} B`
  return `${formatTime(value)} ±${Math.round(samples.spread(key) * 100)}%`
}

export const table = (head: string[], rows: string[][]): string =>
  [
    head,
    head.map((title, column) => (!column || /Peers|Beside/.test(title) ? '---' : '--:')),
    ...rows,
  ]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
