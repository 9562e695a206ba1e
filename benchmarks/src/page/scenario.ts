import { MAIN_SIZE } from '../plan.ts'
import { fastestBatch, timeEach, timeOnce } from '../timing.ts'
import type { Setup } from './app.ts'
import { shapes, type ShapeName } from './shapes.ts'

const GROUPS = 100

/** A case and one figure for it: milliseconds, or for `heap` bytes per row. */
export type Sample = ['one' | 'all' | 'unrelated' | 'mount' | 'unmount' | 'heap', number]

declare const gc: () => void
declare const performance: Performance & { memory: { usedJSHeapSize: number } }

const settledHeap = async (): Promise<number> => {
  // Waiting lets deferred effects run, and weak references go.
  await new Promise((resolve) => setTimeout(resolve, 20))
  gc()
  return performance.memory.usedJSHeapSize
}

/**
 * Runs every case on one library's page, and checks the screen after each. It pauses after each
 * step, so that the pages of all libraries can take turns.
 */
export async function* scenario(
  setup: Setup,
  size: number,
  shapeName: ShapeName,
): AsyncGenerator<Sample[]> {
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
  const timeMount = (): Sample => ['mount', timeOnce(() => (unmount = app.mount(host, groups)))]
  const firstMount = timeMount()
  const heap = ((await settledHeap()) - emptyHeap) / size
  expectScreen('mounting')
  yield [firstMount, ['heap', heap]]

  const changeOneRow = (): void => {
    // A prime step visits every row in scattered order.
    const index = (++writes * 7919) % size
    app.setRow(ids[index]!, (labels[index] = `one ${writes}`))
  }
  const updateOneRow = (): void => app.flush(changeOneRow)
  const updateHeader = (): void => app.flush(() => app.setTick(++tick))

  // The first updates after a mount mostly measure the compiler and the garbage collector.
  timeEach(updateOneRow, Infinity, 1500)
  for (let turn = 0; turn < (size === MAIN_SIZE ? 2 : 1); turn++) {
    const one = fastestBatch(updateOneRow, 10, size > MAIN_SIZE ? 200 : 100)
    expectScreen('changing one row')
    const unrelated = fastestBatch(updateHeader, 4, 30)
    expectScreen('an unrelated change')
    yield [
      ['one', one],
      ['unrelated', unrelated],
    ]
  }

  // The other containers are compared on one row's change alone.
  if (shapeName !== 'array') return

  const repeats = size > MAIN_SIZE ? 1 : 3
  for (let turn = 0; turn < repeats; turn++) {
    labels = ids.map((id) => `all ${turn} ${id}`)
    const all = timeOnce(() => app.flush(() => app.setAll(labels)))
    expectScreen('changing every row')
    yield [['all', all]]
  }

  for (let turn = 1; ; turn++) {
    await settledHeap()
    const unmounting = timeOnce(unmount)
    expectScreen('unmounting', [])
    yield [['unmount', unmounting]]
    if (turn === repeats) break
    tick = 0
    app = setup(labels, shape)
    await settledHeap()
    const nextMount = timeMount()
    expectScreen('mounting again')
    yield [nextMount]
  }
}
