import { format } from 'prettier'
import { noiseOf } from '../method/rounds.ts'
import type { Result } from '../results.ts'
import { formatShare } from './format.ts'
import { figuresTable, noiseTable } from './tables.ts'
import { verdictsOf, verdictsTable } from './targets.ts'

/** Says so if other work kept the machine busy before more than a few pages. */
export const warningOf = ({ suite, disturbed }: Result): string | undefined =>
  disturbed > 0.1
    ? `The machine was busy before ${formatShare(disturbed)} of the pages of ${suite.id}. Run it again on an idle one.`
    : undefined

/** One run, for the terminal. */
export const summary = (result: Result): Promise<string> => {
  const verdicts = verdictsOf(result)
  const parts = [
    `## ${result.suite.title}`,
    figuresTable(result),
    verdicts.length && verdictsTable(verdicts),
    noiseOf(result.suite, result.rounds).length && noiseTable([result]),
    warningOf(result),
  ]
  return format(parts.filter(Boolean).join('\n\n'), { parser: 'markdown' })
}
