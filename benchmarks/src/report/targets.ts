import type { ContestantId } from '../contestants.ts'
import { MAIN_SIZE } from '../plan.ts'
import type { Samples } from '../samples.ts'
import { table } from './format.ts'

type Key = (string | number)[]
const page = (id: ContestantId, figure = 'one'): Key => [id, MAIN_SIZE, 'array', figure]

/** What is measured, its key, the peer's name and key, and how many times as fast it is meant to be. */
const targets: [string, Key, string, Key, number][] = [
  ['`at`, written through `at`', page('at'), 'zustand', page('zustand'), 8],
  ['`at`, written through `at`', page('at'), 'local state', page('local'), 1 / 1.6],
  ['`at`, written on the root', page('atRoot'), 'zustand', page('zustand'), 6],
  ['`useSelector`', page('useSelector'), 'zustand', page('zustand'), 1],
  ['`useSelector`', page('useSelector'), 'react-redux', page('reduxHooks'), 1.5],
  ['`connect`, update', page('connect'), 'react-redux', page('reduxConnect'), 3],
  ['compat `connect`, update', page('compatConnect'), 'react-redux', page('reduxConnect'), 3],
  ['`connect`, mount', page('connect', 'mount'), 'react-redux', page('reduxConnect', 'mount'), 2],
  ...(
    [
      [1, 'redux'],
      [1, 'nanostores'],
      [1000, 'redux'],
      [1000, 'nanostores'],
      [1000, 'zustand'],
    ] as const
  ).map(([count, peer]): [string, Key, string, Key, number] => [
    count === 1 ? '`apply`, 1 listener' : '`apply`, 1,000 listeners',
    ['Carafe', 'apply', count],
    peer,
    [peer, 'apply', count],
    1,
  ]),
]

const ratioOf = (samples: Samples, ours: Key, theirs: Key): number =>
  samples.median(theirs) / samples.median(ours)

/** The figures that the README repeats. */
export const headline = (samples: Samples): string => {
  const versus = (ours: ContestantId, theirs: ContestantId): string =>
    `${ratioOf(samples, page(ours), page(theirs)).toFixed(1)} times as fast`
  return `When one row of 10,000 changes in React, \`at\` is ${versus('at', 'zustand')} as zustand's selectors, \`useSelector\` is ${versus('useSelector', 'reduxHooks')} as react-redux's, and \`connect\` is ${versus('connect', 'reduxConnect')} as react-redux's.`
}

export const targetsTable = (samples: Samples): string =>
  table(
    ['Carafe', 'Beside', 'Times as fast', 'Target', 'Met'],
    targets.map(([title, ours, peer, theirs, target]) => {
      const ratio = ratioOf(samples, ours, theirs)
      return [title, peer, ratio.toFixed(2), String(target), ratio >= target ? 'yes' : '**no**']
    }),
  )
