import { parseArgs } from 'node:util'
import { runBare } from './bare/node.ts'
import { counters, type CounterName } from './bare/stores.ts'
import { bundle, openStage } from './browser.ts'
import { contestants, type Contestant, type ContestantId } from './contestants.ts'
import type { ShapeName } from './page/shapes.ts'
import { MAIN_SIZE, ROUNDS, SIZES } from './plan.ts'
import { untilQuiet } from './quiet.ts'
import { formatFigure } from './report/format.ts'
import { publish } from './report/publish.ts'
import { Samples } from './samples.ts'
import { median } from './timing.ts'

const { values: options } = parseArgs({
  options: { only: { type: 'string' }, rows: { type: 'string' }, rounds: { type: 'string' } },
})
const isFullRun = !Object.keys(options).length
const only = options.only?.split(',')
const known = [...Object.keys(contestants), 'bare']
const unknown = only?.find((id) => !known.includes(id))
if (unknown) throw new Error(`--only takes ${known.join(', ')}; not ${unknown}`)
const sizes = options.rows ? [Number(options.rows)] : SIZES
if (sizes.some((size) => !(size > 0) || size % 100))
  throw new Error('--rows must be a multiple of 100')

const samples = new Samples()
const ids = (Object.keys(contestants) as ContestantId[]).filter((id) => only?.includes(id) ?? true)
const scripts = new Map(await Promise.all(ids.map(async (id) => [id, await bundle(id)] as const)))
const stage = await openStage()

/** Every other round goes backwards, so that no library always follows the same one. */
const inOrder = <A>(list: A[], round: number): A[] => (round % 2 ? list : list.toReversed())

const runPages = async (size: number, round: number): Promise<void> => {
  const entries = inOrder(ids, round).flatMap((id) => {
    const { everyShape }: Contestant = contestants[id]
    const shapes: ShapeName[] =
      everyShape && !options.rows && size === MAIN_SIZE ? ['array', 'map', 'object'] : ['array']
    return shapes.map((shape) => ({ id, shape, script: scripts.get(id)! }))
  })
  if (!entries.length) return
  for (const [index, taken] of (await stage.runRound(entries, size)).entries()) {
    const { id, shape } = entries[index]!
    for (const name of new Set(taken.map(([name]) => name))) {
      samples.add(
        [id, size, shape, name],
        median(taken.flatMap(([of, value]) => (of === name ? value : []))),
      )
    }
  }
}

const runBareStores = async (size: number, round: number): Promise<void> => {
  await untilQuiet()
  const names = inOrder(Object.keys(counters) as CounterName[], round)
  for (const name of names) {
    const [subscribe, cancel] = runBare(name, 'subscribe', size)
    samples.add([name, 'subscribe', size], subscribe!)
    samples.add([name, 'cancel', size], cancel!)
  }
  for (const count of size === MAIN_SIZE ? [1, 1000] : []) {
    for (const name of names) samples.add([name, 'apply', count], runBare(name, 'apply', count)[0]!)
  }
}

try {
  for (const size of sizes) {
    const rounds = Number(options.rounds ?? ROUNDS[size] ?? 3)
    for (let round = 1; round <= rounds; round++) {
      process.stderr.write(`${size} rows, round ${round} of ${rounds} `)
      await runPages(size, round)
      if (only?.includes('bare') ?? true) await runBareStores(size, round)
      process.stderr.write('\n')
    }
  }
} finally {
  await stage.close()
}

for (const key of samples.byKey.keys()) console.log(key.padEnd(44), formatFigure(samples, [key]))
if (isFullRun) await publish(samples, stage.version)
