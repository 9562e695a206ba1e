import { paces } from '../../method/settings.ts'
import {
  check,
  once,
  reading,
  scattered,
  settledHeap,
  steady,
  type Scenario,
} from '../../page/steps.ts'
import {
  copiesOf,
  inspectionsOf,
  regionId,
  sitesOf,
  type Records,
  type Setup,
  type Totals,
} from './model.ts'

const textOf = (totals: Map<string, Totals>): string =>
  Array.from(totals, ([region, { count, sum }]) => `${region} ${count} ${sum}`)
    .sort()
    .join()

/** A join, groups, and a count and sum per group, over rows that change. */
export const scenario: Scenario<Setup, { size: number }> = async function* (setup, { size }) {
  const sites = sitesOf(1000)
  const inspections = inspectionsOf(size, sites)
  const shown = new Map<string, Totals>()
  const checkTotals = (after: string): void => {
    const regions = new Map(sites.map(({ id, region }) => [id, region]))
    const expected = new Map<string, Totals>()
    for (const { siteId, score } of inspections) {
      const region = regions.get(siteId)!
      const { count = 0, sum = 0 } = expected.get(region) ?? {}
      expected.set(region, { count: count + 1, sum: sum + score })
    }
    check(`totals after ${after}`, textOf(shown), textOf(expected))
  }

  const emptyHeap = await settledHeap()
  let records!: Records
  let copies = copiesOf(inspections)
  yield once('build', () => (records = setup(copies, copiesOf(sites))))
  yield once('answer', () => records.watchTotals((region, totals) => shown.set(region, totals)))
  checkTotals('starting')
  copies = []
  yield reading('heap', async () => ((await settledHeap()) - emptyHeap) / size)

  let updates = 0
  const rescore = (): unknown => {
    const one = inspections[scattered(++updates, size)]!
    return records.setScore(one.id, ++one.score)
  }
  yield steady('update', rescore, paces.store)
  checkTotals('new scores')

  // A site goes to the next region, and with the next update comes back, so no region is ever empty.
  updates = 0
  const relocate = (): unknown => {
    const index = scattered(updates >> 1, sites.length)
    const site = sites[index]!
    return records.setRegion(site.id, (site.region = regionId(index + (++updates % 2))))
  }
  yield steady('related', relocate, paces.context)
  if (updates % 2 === 0) await relocate()
  checkTotals('a site changed its region')
}
