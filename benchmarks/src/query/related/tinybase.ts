import { createIndexes } from 'tinybase/indexes'
import { createQueries } from 'tinybase/queries'
import { createStore } from 'tinybase/store'
import type { Setup, Totals } from './model.ts'

export const records: Setup = (inspections, sites) => {
  const store = createStore().setTables({
    inspections: Object.fromEntries(
      inspections.map(({ id, siteId, score }) => [id, { siteId, score }]),
    ),
    sites: Object.fromEntries(sites.map(({ id, region }) => [id, { region }])),
  })
  return {
    watchTotals: (show) => {
      const queries = createQueries(store)
      queries.setQueryDefinition('totals', 'inspections', ({ select, join, group }) => {
        select('score')
        select('sites', 'region')
        join('sites', 'siteId')
        group('score', 'count').as('count')
        group('score', 'sum').as('sum')
      })
      const showRow = (id: string): void => {
        const row = queries.getResultRow('totals', id) as Totals & { region: string }
        show(row.region, row)
      }
      queries.addResultRowListener('totals', null, (_, __, id) => showRow(id))
      queries.getResultRowIds('totals').forEach(showRow)
    },
    watchSites: (wake) => {
      const indexes = createIndexes(store).setIndexDefinition('bySite', 'inspections', 'siteId')
      for (const { id } of sites) {
        const count = (): number => indexes.getSliceRowIds('bySite', id).length
        indexes.addSliceRowIdsListener('bySite', id, () => wake(id, count))
        wake(id, count)
      }
    },
    setScore: (id, score) => store.setCell('inspections', id, 'score', score),
    setSite: (id, siteId) => store.setCell('inspections', id, 'siteId', siteId),
    setRegion: (id, region) => store.setCell('sites', id, 'region', region),
  }
}
