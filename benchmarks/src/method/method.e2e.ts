import { expect, test } from 'vitest'
import { readOptions } from '../options.ts'
import { losses } from '../report/losses.ts'
import { verdictsOf } from '../report/targets.ts'
import { suites } from '../suites/index.ts'
import { nextTurns, noiseOf } from './rounds.ts'
import { entriesOf } from './suite.ts'

const suite = {
  title: 'Rows',
  cases: ['update', 'mount', 'heap'],
  contestants: [
    { id: 'ours', name: 'Ours', rivals: ['peer', 'other'] },
    { id: 'peer', name: 'Peer' },
    { id: 'other', name: 'Other' },
  ],
  comparisons: [{ ours: 'ours', peer: 'peer', of: 'update', atLeast: 2.5 }],
  noise: { id: 'ours', update: 'update', mount: 'mount' },
  rounds: { everything: 1, compared: 3 },
}

const roundsWith = (count, oursAgain) =>
  Array(count).fill({ ours: { update: 1, mount: 1 }, oursAgain })

const planAfter = (rounds) =>
  nextTurns(suite, rounds).map(({ contestant, cases }) => `${contestant.id} ${[...new Set(cases)]}`)

test("a ratio is the median of each round's own ratio, not the ratio of the medians", () => {
  const rounds = [
    [1, 3],
    [2, 2],
    [10, 30],
  ].map(([ours, peer]) => ({ ours: { update: ours }, peer: { update: peer } }))
  expect(verdictsOf({ suite, rounds })).toEqual([
    { cells: ['Ours', 'Update', 'Peer', '3 (2–3)', '2.5'], isMet: true },
  ])
})

test('the noise is the same whichever entry is the slower', () => {
  const gaps = noiseOf(suite, roundsWith(3, { update: 2, mount: 0.5 })).map(({ gap }) => gap)
  expect(gaps).toEqual([1, 1])
})

test('low noise does not end a suite before its own rounds have run', () => {
  const same = { update: 1, mount: 1 }
  expect(planAfter([])).toHaveLength(4)
  expect(planAfter(roundsWith(2, same))).toEqual(['ours update', 'peer update', 'oursAgain update'])
  expect(planAfter(roundsWith(3, same))).toEqual([])
})

test('high noise adds a round for all who are compared, in the case that is noisy', () => {
  expect(planAfter(roundsWith(3, { update: 1.12, mount: 1 }))).toContain('peer update')
  expect(planAfter(roundsWith(3, { update: 1, mount: 1.2 }))).toContain('peer mount')
  expect(planAfter(roundsWith(3, { update: 1, mount: 1.12 }))).toEqual([])
})

test('a loss is listed under the rival that wins by most, and a win is not', () => {
  const round = {
    ours: { update: 1, mount: 6 },
    peer: { update: 2, mount: 3 },
    other: { update: 3, mount: 2 },
  }
  expect(losses([{ suite, rounds: [round] }])).toMatch(/Ours\.\*\* Beside Other: mount 3×\.$/)
})

test.each(suites)('the suite $id names only its own contestants and cases', (suite) => {
  const pairs = [...suite.comparisons, ...(suite.limits ?? [])]
  const named = [
    ...pairs.flatMap(({ ours, peer = ours }) => [ours, peer]),
    ...suite.contestants.flatMap(({ rivals = [] }) => rivals),
  ]
  expect(entriesOf(suite).map(({ id }) => id)).toEqual(expect.arrayContaining(named))
  expect(suite.cases).toEqual(expect.arrayContaining(pairs.map(({ of }) => of)))
})

test('a part of a run is never published', () => {
  expect(readOptions([])).toMatchObject({ isComplete: true, publish: true })
  expect(readOptions(['--rounds', '1'])).toMatchObject({ isComplete: false, publish: false })
  expect(() => readOptions(['--only', 'at', '--publish'])).toThrow('complete runs')
})
