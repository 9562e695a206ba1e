import { expect, test } from 'vitest'
import { eventually } from '../harness/expectations.ts'
import { serveApp } from './app.ts'

const ROWS = 5000

/** An edit every three seconds for eight hours, written forty at a time. Unfolded, it is three times the state. */
const [WRITES, EDITS_PER_WRITE] = [240, 40]

const rowAt = (step) => ({ note: `Written at step ${step}`.padEnd(100, '.') })

/** What a load has to read. It stands for the time, which a busy machine would blur. */
const sizeOf = (tab, name) =>
  tab.evaluate(`disk.records("carafe:${name}").then((stores) => JSON.stringify(stores).length)`)

export const folding = (browser) => {
  test("after a day's edits the log is folded, and a load reads about as much as a fresh copy's", async () => {
    const { open } = await serveApp(browser)
    const [morning, evening] = [await open(), await open()]
    const expected = Array.from({ length: ROWS }, (_, key) => [key, rowAt(0)])
    await morning.evaluate(`put(rows, table(${JSON.stringify(expected)})); saved.flush()`)

    for (let step = 1; step <= WRITES; step++) {
      const keys = Array.from({ length: EDITS_PER_WRITE }, (_, at) => (step * 37 + at * 113) % ROWS)
      for (const key of keys) expected[key] = [key, rowAt(step)]
      await (step <= WRITES / 2 ? morning : evening).evaluate(`
        for (const key of [${keys}]) setRow(key, ${JSON.stringify(rowAt(step))})
        saved.flush()`)
    }
    await eventually(
      evening,
      'disk.records("carafe:app").then(({ head }) => head[0].seq > 100)',
      true,
    )
    expect(await evening.evaluate('seen.failures')).toEqual([])
    await evening.close()
    await morning.reload()
    expect(await morning.evaluate('saved.ready.then(() => [...rows.read()])')).toEqual(expected)

    const fresh = await open('name=fresh')
    await fresh.evaluate(`put(rows, table(${JSON.stringify(expected)})); saved.flush()`)
    await eventually(fresh, 'disk.records("carafe:fresh").then(({ log }) => log.length)', 0)
    const freshSize = await sizeOf(fresh, 'fresh')
    await expect.poll(() => sizeOf(morning, 'app')).toBeLessThan(freshSize * 1.3)
  })
}
