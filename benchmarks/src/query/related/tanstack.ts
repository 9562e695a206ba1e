import {
  BasicIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  eq,
  localOnlyCollectionOptions,
  Query,
  resolveLiveQueryValue,
  sum,
} from '@tanstack/db'
import type { Inspection, Setup, Site } from './model.ts'

export const records: Setup = (allInspections, allSites) => {
  const inspections = createCollection(
    localOnlyCollectionOptions({
      getKey: (one: Inspection) => one.id,
      initialData: allInspections,
    }),
  )
  const sites = createCollection(
    localOnlyCollectionOptions({ getKey: (site: Site) => site.id, initialData: allSites }),
  )
  return {
    watchTotals: async (show) => {
      inspections.createIndex((one) => one.siteId, { indexType: BasicIndex })
      sites.createIndex((site) => site.id, { indexType: BasicIndex })
      const totals = createLiveQueryCollection((builder) =>
        builder
          .from({ one: inspections })
          .innerJoin({ site: sites }, ({ one, site }) => eq(one.siteId, site.id))
          .groupBy(({ site }) => site.region)
          .select(({ one, site }) => ({
            region: site.region,
            count: count(one.id),
            sum: sum(one.score),
          })),
      )
      totals.subscribeChanges(
        (changes) => changes.forEach(({ value }) => show(value.region, value)),
        { includeInitialState: true },
      )
      await totals.preload()
    },
    watchSites: (wake) => {
      for (const { id } of allSites) {
        // This is how its framework adapters get a query. Those of one shape share one index.
        const group = resolveLiveQueryValue(
          new Query().from({ one: inspections }).where(({ one }) => eq(one.siteId, id)),
        )!
        const size = (): number => [...group.entries()].length
        group.subscribeChanges(() => wake(id, size))
        wake(id, size)
      }
    },
    // Waiting for each transaction keeps unsettled ones from piling up, which would slow it.
    setScore: (id, score) =>
      inspections.update(id, (one) => void (one.score = score)).isPersisted.promise,
    setSite: (id, siteId) =>
      inspections.update(id, (one) => void (one.siteId = siteId)).isPersisted.promise,
    setRegion: (id, region) =>
      sites.update(id, (site) => void (site.region = region)).isPersisted.promise,
  }
}
