import fc from 'fast-check'
import { test } from 'vitest'
import { chainOn, expectRight } from '../../packages/store/src/table/test/chain.ts'
import { operation } from '../../packages/store/src/table/test/model.ts'
import { since } from '../support/released.ts'
import { loadCopies } from './copies.ts'

const releases = since('222d8b6')
const edits = fc.array(fc.tuple(fc.constantFrom(0, 0, 1), operation), {
  maxLength: 25,
  size: 'max',
})
const runs = { seed: 21, numRuns: 40 }

test.each(releases)("today's operators follow the stores and tables of %s", (release) => {
  const { [release]: old, today } = loadCopies(release, 'today')
  fc.assert(
    fc.property(edits, (edits) => {
      const sources = [old.create(old.table)(), old.create(old.table)()]
      const chain = chainOn(...sources, today)
      for (const { live } of chain) live.subscribe(() => {})()
      for (const [side, { onTable }] of edits) {
        sources[side].apply(onTable)()
        expectRight(chain)
      }
    }),
    runs,
  )
})

test.each(releases)("the query of %s follows the results of today's operators", (release) => {
  const { [release]: old, today } = loadCopies(release, 'today')
  fc.assert(
    fc.property(edits, (edits) => {
      const sources = [today.create(today.table)(), today.create(today.table)()]
      const chain = chainOn(...sources, { ...today, query: old.query })
      for (const [side, { onTable }] of edits) {
        sources[side].apply(onTable)()
        expectRight(chain)
      }
    }),
    runs,
  )
})
