import { median, timeEach, timeOnce } from '../timing.ts'
import type { Setup } from './app.ts'
import { shapes, type ShapeName } from './shapes.ts'

const GROUPS = 100

/** Milliseconds, except `heap`, which is bytes per row. */
export type Figures = Record<'one' | 'all' | 'unrelated' | 'mount' | 'unmount' | 'heap', number>

declare const gc: () => void
declare const performance: Performance & { memory: { usedJSHeapSize: number } }

const settledHeap = async (): Promise<number> => {
  // Waiting lets deferred effects run, and weak references go.
  await new Promise((resolve) => setTimeout(resolve, 20))
  gc()
  return performance.memory.usedJSHeapSize
}

/** Runs every case on one library's page, and checks the screen after each. */
export const runScenario = async (
  setup: Setup,
  size: number,
  shapeName: ShapeName,
): Promise<Figures> => {
  const shape = shapes[shapeName]
  const host = document.querySelector('main')!
  const ids = Array.from({ length: size }, (_, index) => shape.idOf(index))
  const groups = Array.from({ length: GROUPS }, (_, at) =>
    ids.slice((at * size) / GROUPS, ((at + 1) * size) / GROUPS),
  )
  let labels = ids.map((id) => `first ${id}`)
  let tick = 0
  let writes = 0

  const expectScreen = (after: string, expected = [String(tick), ...labels]): void => {
    const shown = Array.from(host.querySelectorAll('h1, p'), (element) => element.textContent)
    if (shown.join() !== expected.join()) throw new Error(`The screen is wrong after ${after}`)
  }

  const emptyHeap = await settledHeap()
  let app = setup(labels, shape)
  let unmount = (): void => {}
  const mounts = [timeOnce(() => (unmount = app.mount(host, groups)))]
  const heap = ((await settledHeap()) - emptyHeap) / size
  expectScreen('mounting')

  /** The first thousand updates after a mount mostly measure the garbage collector. */
  const timeUpdates = (name: string, change: () => void, patience: number): number => {
    const update = (): void => app.flush(change)
    timeEach(update, 1500, patience)
    const time = median([1, 2, 3, 4, 5].map(() => timeEach(update, 1000, 100)))
    expectScreen(name)
    return time
  }

  const changeOneRow = (): void => {
    // A prime step visits every row in scattered order.
    const index = (++writes * 7919) % size
    app.setRow(ids[index]!, (labels[index] = `one ${writes}`))
  }
  const one = timeUpdates('changing one row', changeOneRow, size > 10_000 ? 1500 : 6000)
  const unrelated = timeUpdates('an unrelated change', () => app.setTick(++tick), 200)

  const repeats = size > 10_000 ? 1 : 5
  const alls = Array.from({ length: repeats }, (_, turn) => {
    labels = ids.map((id) => `all ${turn} ${id}`)
    const time = timeOnce(() => app.flush(() => app.setAll(labels)))
    expectScreen('changing every row')
    return time
  })

  const unmounts = []
  for (;;) {
    await settledHeap()
    unmounts.push(timeOnce(unmount))
    expectScreen('unmounting', [])
    if (unmounts.length === repeats) break
    tick = 0
    app = setup(labels, shape)
    await settledHeap()
    mounts.push(timeOnce(() => (unmount = app.mount(host, groups))))
    expectScreen('mounting again')
  }

  return {
    one,
    all: median(alls),
    unrelated,
    mount: median(mounts),
    unmount: median(unmounts),
    heap,
  }
}
