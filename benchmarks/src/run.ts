import { parseArgs } from 'node:util'
import { runBare } from './bare/node.ts'
import { counters, type CounterName } from './bare/stores.ts'
import { bundle, openStage } from './browser.ts'
import { contestants, type Contestant, type ContestantId } from './contestants.ts'
import type { ShapeName } from './page/shapes.ts'
import { MAIN_SIZE, ROUNDS, SIZES } from './plan.ts'
import { formatFigure } from './report/format.ts'
import { publish } from './report/publish.ts'
import { Samples } from './samples.ts'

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

interface Job {
  title: string
  run: () => Promise<void> | void
}

const samples = new Samples()
const stage = await openStage()
const ids = (Object.keys(contestants) as ContestantId[]).filter((id) => only?.includes(id) ?? true)
const scripts = new Map(await Promise.all(ids.map(async (id) => [id, await bundle(id)] as const)))

const pageJobs = (size: number): Job[] =>
  ids.flatMap((id) => {
    const { everyShape }: Contestant = contestants[id]
    const shapes: ShapeName[] =
      everyShape && !options.rows && size === MAIN_SIZE ? ['array', 'map', 'object'] : ['array']
    return shapes.map((shape) => ({
      title: `${id}, ${size} rows, ${shape}`,
      run: async () => {
        const figures = await stage.run(scripts.get(id)!, size, shape)
        for (const [name, value] of Object.entries(figures))
          samples.add([id, size, shape, name], value)
      },
    }))
  })

const bareJobs = (size: number): Job[] =>
  (Object.keys(counters) as CounterName[]).map((name) => ({
    title: `${name} with no view, ${size} subscriptions`,
    run: () => {
      const [subscribe, cancel] = runBare(name, 'subscribe', size)
      samples.add([name, 'subscribe', size], subscribe!)
      samples.add([name, 'cancel', size], cancel!)
      if (size !== MAIN_SIZE) return
      for (const count of [1, 1000])
        samples.add([name, 'apply', count], runBare(name, 'apply', count)[0]!)
    },
  }))

// Within a size, libraries take turns, and every other round goes backwards, so drift hits all alike.
const jobs = sizes.flatMap((size) => {
  const round = [...pageJobs(size), ...((only?.includes('bare') ?? true) ? bareJobs(size) : [])]
  const length = Number(options.rounds ?? ROUNDS[size] ?? 3)
  return Array.from({ length }, (_, index) => (index % 2 ? round.toReversed() : round)).flat()
})

try {
  for (const [index, { title, run }] of jobs.entries()) {
    console.error(`[${index + 1}/${jobs.length}] ${title}`)
    await run()
  }
} finally {
  await stage.close()
}

for (const key of samples.byKey.keys()) console.log(key.padEnd(44), formatFigure(samples, [key]))
if (isFullRun) await publish(samples, stage.version)
