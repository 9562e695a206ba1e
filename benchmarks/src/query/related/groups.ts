import { paces } from '../../method/settings.ts'
import { check, once, scattered, steady, type Scenario } from '../../page/steps.ts'
import { copiesOf, inspectionsOf, sitesOf, type Setup } from './model.ts'

type Options = { size: number; groups: number }

/** Rows that go from group to group, while every group has a subscriber. */
export const scenario: Scenario<Setup, Options> = async function* (setup, { size, groups }) {
  const sites = sitesOf(groups)
  const inspections = inspectionsOf(size, sites)
  const records = setup(copiesOf(inspections), copiesOf(sites))
  const woken = new Map<string, () => number>()
  const checkWoken = (after: string, siteIds: string[]): void => {
    const counts = new Map<string, number>()
    for (const { siteId } of inspections) counts.set(siteId, (counts.get(siteId) ?? 0) + 1)
    const found = Array.from(woken, ([id, count]) => `${id} ${count()}`)
    const expected = siteIds.map((id) => `${id} ${counts.get(id)}`)
    check(`groups after ${after}`, found.sort().join(), expected.sort().join())
  }

  yield once('answer', () => records.watchSites((id, count) => woken.set(id, count)))
  checkWoken(
    'starting',
    sites.map(({ id }) => id),
  )

  // A row goes to another site, and with the next update comes back, so the groups keep their sizes.
  let updates = 0
  const transfer = (): unknown => {
    const index = scattered(updates >> 1, size)
    const one = inspections[index]!
    one.siteId = sites[scattered(index + (++updates % 2), groups)]!.id
    return records.setSite(one.id, one.siteId)
  }
  yield steady('update', transfer, paces.store)
  const next = inspections[scattered(updates >> 1, size)]!
  const from = next.siteId
  woken.clear()
  await transfer()
  checkWoken('a transfer', [from, next.siteId])
}
