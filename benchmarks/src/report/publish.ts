import { writeFileSync } from 'node:fs'
import type { Result } from '../results.ts'
import { chart } from './chart.ts'
import { losses } from './losses.ts'
import { conditions } from './method.ts'
import { headline, overview, resultOf, swap } from './overview.ts'
import { fillSections, inRepository } from './sections.ts'
import { warningOf } from './summary.ts'
import { allTables } from './tables.ts'

const CHART = 'images/updates.svg'

/** Replaces the figures in the docs with those of these runs. */
export const publish = async (results: Result[]): Promise<void> => {
  const charted = ['app', 'keyed'].map((id) => resultOf(results, id))
  writeFileSync(inRepository(`docs/${CHART}`), chart(charted))
  await fillSections('docs/performance.md', {
    overview: `${overview(results)}\n\n![Bars of the time that an update takes in each library](${CHART})`,
    losses: losses(results),
  })
  await fillSections('docs/performance-tables.md', {
    tables: allTables(results),
    conditions: conditions(results),
  })
  await fillSections('docs/guides/leaving-redux.md', { swap: swap(results) })
  await fillSections('README.md', { headline: headline(results) })
  console.log("Wrote docs/performance.md, its chart, its tables and the README's headline.")
  for (const warning of results.map(warningOf)) if (warning) console.warn(warning)
}
