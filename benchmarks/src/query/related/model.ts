import { stringId } from '../../page/shapes.ts'
import { scattered } from '../../page/steps.ts'

export type Inspection = { id: string; siteId: string; score: number }
export type Site = { id: string; region: string }
export type Totals = { count: number; sum: number }

/** One library's two tables. A call that gives a promise is finished when that resolves. */
export interface Records {
  /** Joins inspections to sites, groups them by region, and shows each region's totals as they change. */
  watchTotals: (show: (region: string, totals: Totals) => void) => unknown
  /** Subscribes to the inspections of each site. `wake` gets a way to count them. */
  watchSites: (wake: (siteId: string, count: () => number) => void) => unknown
  setScore: (id: string, score: number) => unknown
  setSite: (id: string, siteId: string) => unknown
  setRegion: (siteId: string, region: string) => unknown
}

export type Setup = (inspections: Inspection[], sites: Site[]) => Records

export const regionId = (index: number): string => `region-${index % 100}`

export const sitesOf = (count: number): Site[] =>
  Array.from({ length: count }, (_, index) => ({ id: `site-${index}`, region: regionId(index) }))

/** As many for each site, with a site's inspections strewn over the table. */
export const inspectionsOf = (count: number, sites: Site[]): Inspection[] =>
  Array.from({ length: count }, (_, index) => ({
    id: stringId(index),
    siteId: sites[scattered(index, sites.length)]!.id,
    score: index % 97,
  }))

/** Rows for a library to keep, while the scenario changes its own. */
export const copiesOf = <Row>(rows: Row[]): Row[] => rows.map((row) => ({ ...row }))
