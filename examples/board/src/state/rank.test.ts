import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rankBetween } from './rank.ts'

/** Numbers from 0 to 1, the same for each seed. */
const randomOf = (seed) => () => (seed = (seed * 48_271) % 0x7fffffff) / 0x7fffffff

test('a rank falls strictly between its neighbours, of which either may be missing', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(), { size: 'medium' }), fc.integer({ min: 1 }), (gaps, seed) => {
      const random = randomOf(seed)
      const ranks = []
      for (const gap of gaps) {
        const index = gap % (ranks.length + 1)
        ranks.splice(index, 0, rankBetween(ranks[index - 1], ranks[index], random))
      }
      expect(ranks).toEqual([...new Set(ranks)].sort())
    }),
    { seed: 24, numRuns: 50 },
  )
})

test.each([
  ['one gap', 'a0', 'a1'],
  ['the top', undefined, 'a0'],
  ['the bottom', 'a0', undefined],
  ['an empty column', undefined, undefined],
])('a thousand cards that are moved to %s unseen by each other never tie', (_, above, below) => {
  const random = randomOf(1)
  const ranks = Array.from({ length: 1000 }, () => rankBetween(above, below, random))
  expect(new Set(ranks).size).toBe(1000)
})

test('a rank stays short after a thousand cards have been added on top', () => {
  const random = randomOf(1)
  let top = 'a0'
  for (let n = 0; n < 1000; n++) top = rankBetween(undefined, top, random)
  expect(top.length).toBeLessThan(20)
})

test('a thousand moves into the same gap leave room for more', () => {
  const random = randomOf(1)
  let below = 'a1'
  for (let n = 0; n < 1000; n++) below = rankBetween('a0', below, random)
  expect(below > 'a0').toBe(true)
  expect(below.length).toBeLessThan(400)
})
