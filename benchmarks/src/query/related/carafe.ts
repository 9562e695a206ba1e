import { at, create, type Store } from '@carafe/store'
import { groupBy, join, mapRows, summary, table, type Table } from '@carafe/store/table'
import type { Setup } from './model.ts'

const storeOf = <Row extends { id: string }>(rows: Row[]): Store<Table<string, Row>> =>
  create(() => table(rows.map((row) => [row.id, row] as const)))()

const points = summary({ empty: 0, concat: (a, b) => a + b }, (one: { score: number }) => one.score)

export const records: Setup = (allInspections, allSites) => {
  const inspections = storeOf(allInspections)
  const sites = storeOf(allSites)
  return {
    watchTotals: (show) => {
      const located = join(
        inspections,
        sites,
        (one) => one.siteId,
        (one, site) => site && { score: one.score, region: site.region },
      )
      const byRegion = groupBy(located, (one) => one.region)
      const totals = mapRows(byRegion, (rows) => ({ count: rows.size, sum: points(rows) }))
      let shown = totals.read()
      for (const [region, total] of shown) show(region, total)
      totals.subscribe((now) => {
        for (const region of now.diff(shown)) show(region, now.get(region)!)
        shown = now
      })()
    },
    watchSites: (wake) => {
      const bySite = groupBy(inspections, (one) => one.siteId)
      for (const { id } of allSites) {
        const group = at(bySite, id)
        const count = (): number => group.read()!.size
        group.subscribe(() => wake(id, count))()
        wake(id, count)
      }
    },
    setScore: (id, score) =>
      inspections.apply((all) => all.update(id, (one) => ({ ...one, score })))(),
    setSite: (id, siteId) =>
      inspections.apply((all) => all.update(id, (one) => ({ ...one, siteId })))(),
    setRegion: (id, region) =>
      sites.apply((all) => all.update(id, (site) => ({ ...site, region })))(),
  }
}
