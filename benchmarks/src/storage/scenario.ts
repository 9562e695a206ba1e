import type { Pace } from '../method/settings.ts'
import { check, once, reading, scattered, steady, type Scenario, type Step } from '../page/steps.ts'
import { withName } from './indexed-db.ts'
import { makeTasks, type Task } from './rows.ts'
import { mountRows, type UseTitle } from './screen.tsx'

/** One tab's way to the stored rows. Each promise resolves when the storage has the write. */
export interface Tab {
  fill(tasks: Task[]): Promise<unknown>
  save(id: string, title: string): Promise<unknown>
  /** Gives all the stored rows, once the app can show any of them. */
  load(): Promise<{ titleOf(id: string): string | undefined; size: number }>
  useTitle: UseTitle
  /** For a library that does not hear of another tab's write by itself. */
  poll?(): Promise<unknown>
  /** For a library that folds a log: a value that changes with each fold. */
  lastFold?(): Promise<unknown>
  close(): unknown
}

export type Setup = (name: string) => Tab

const ON_SCREEN = 100
const KEYSTROKES = 10
/** In a text this long, some hundred keystrokes fill a log. */
const NOTE = 'All work and no play. '.repeat(100)

const tick = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve))

/** The longest time between two turns of a timer while `work` goes on, which no task exceeds. */
const longestTask = (work: () => Promise<unknown>): Step => ({
  cases: ['longestTask'],
  measure: (watch) =>
    watch(async () => {
      let [longest, last] = [0, performance.now()]
      const timer = setInterval(() => {
        longest = Math.max(longest, performance.now() - last)
        last = performance.now()
      })
      await work()
      clearInterval(timer)
      return { longestTask: Math.max(longest, performance.now() - last) }
    }),
})

/** A first fill, edits, a second tab, a later visit, and typing. */
export const scenario: Scenario<Setup, { size: number; pace: Pace }> = (open, { size, pace }) =>
  withName(async function* (name) {
    const tasks = makeTasks(size)
    const titles = new Map(tasks.map(({ id, title }) => [id, title]))
    const writer = open(name)
    await writer.load()
    const save = (id: string, title: string): Promise<unknown> => {
      titles.set(id, title)
      return writer.save(id, title)
    }
    const checkRows = (after: string, stored: Awaited<ReturnType<Tab['load']>>): void => {
      check(`number of rows after ${after}`, stored.size, size)
      for (const [id, title] of titles) check(`${id} after ${after}`, stored.titleOf(id), title)
    }

    yield once('fill', () => writer.fill(tasks))

    let writes = 0
    const saveAmong = (rows: number) => save(tasks[scattered(++writes, rows)]!.id, `Edit ${writes}`)
    yield steady('save', () => saveAmong(size), pace)

    const reader = open(name)
    let loaded: Awaited<ReturnType<Tab['load']>>
    yield once('load', async () => (loaded = await reader.load()))
    checkRows('saving', loaded!)

    const shown = tasks.slice(0, ON_SCREEN).map(({ id }) => id)
    const screen = await mountRows(shown, reader.useTitle)
    const [firstWrite, firstRender] = [writes, screen.renders()]
    const follow = (): Promise<unknown> =>
      Promise.all([
        screen.shows(`Edit ${writes + 1}`),
        saveAmong(ON_SCREEN).then(() => reader.poll?.()),
      ])
    yield steady('follow', follow, { ...pace, calls: Math.min(pace.calls, 300) })
    check('other screen', screen.text(), shown.map((id) => titles.get(id)).join(''))
    yield reading('renders', () => (screen.renders() - firstRender) / (writes - firstWrite))
    screen.unmount()
    await reader.close()

    const earlierFold = await writer.lastFold?.()
    yield longestTask(async () => {
      const saves: Promise<unknown>[] = []
      do {
        for (let key = 0; key < KEYSTROKES; key++) {
          saves.push(save(tasks[0]!.id, NOTE + saves.length))
          await tick()
        }
      } while (writer.lastFold && (await writer.lastFold()) === earlierFold)
      await Promise.all(saves)
    })
    await writer.close()
    const later = open(name)
    checkRows('typing', await later.load())
    await later.close()
  })
