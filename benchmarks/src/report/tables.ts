import { counters } from '../bare/stores.ts'
import { contestants, type Contestant } from '../contestants.ts'
import { MAIN_SIZE, SIZES } from '../plan.ts'
import type { Samples } from '../samples.ts'
import { formatFigure, table } from './format.ts'

const all: [string, Contestant][] = Object.entries(contestants)
const count = (size: number): string => size.toLocaleString('en')

const casesTable = (samples: Samples, size: number): string =>
  table(
    ['Library', 'One row', 'Every row', 'Unrelated', 'Mount', 'Unmount', 'Heap per row'],
    all.map(([id, { layer, name }]) => [
      `${layer}: ${name}`,
      ...['one', 'all', 'unrelated', 'mount', 'unmount', 'heap'].map((figure) =>
        formatFigure(samples, [id, size, 'array', figure]),
      ),
    ]),
  )

/** The tables of the docs, by the name of the marker that each stands under. */
export const tables = (samples: Samples): Record<string, string> => ({
  ...Object.fromEntries(SIZES.map((size) => [`rows-${size}`, casesTable(samples, size)])),
  shapes: table(
    ['Library', 'Array', 'Map', 'Object'],
    all
      .filter(([, { everyShape }]) => everyShape)
      .map(([id, { name }]) => [
        name,
        ...['array', 'map', 'object'].map((shape) =>
          formatFigure(samples, [id, MAIN_SIZE, shape, 'one']),
        ),
      ]),
  ),
  apply: table(
    ['Library', '1 listener', '1,000 listeners'],
    Object.keys(counters).map((name) => [
      name,
      ...[1, 1000].map((size) => formatFigure(samples, [name, 'apply', size])),
    ]),
  ),
  subscriptions: table(
    [
      'Library',
      ...['Subscribe', 'Cancel'].flatMap((step) => SIZES.map((size) => `${step}, ${count(size)}`)),
    ],
    Object.keys(counters).map((name) => [
      name,
      ...['subscribe', 'cancel'].flatMap((step) =>
        SIZES.map((size) => formatFigure(samples, [name, step, size])),
      ),
    ]),
  ),
})
