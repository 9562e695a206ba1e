import { expect, test } from 'vitest'
import { eventually } from '../harness/expectations.ts'
import { serveApp } from './app.ts'

const ROWS = 5000

/** An edit every three seconds for eight hours, written forty at a time. */
const [WRITES, EDITS_PER_WRITE] = [240, 40]

/** What a load has to read. It stands for the time, which a busy machine would blur. */
const weigh = (tab, name) =>
  tab.evaluate(`disk.records("carafe:${name}").then((stores) => ({
    records: Object.values(stores).flat().length,
    characters: JSON.stringify(stores).length,
  }))`)

export const folding = (browser) => {
  test("after a day's edits the log is folded, and a load reads what a fresh copy's does", async () => {
    const { open } = await serveApp(browser)
    const [tab, other] = [await open(), await open()]
    await tab.evaluate(`fill(${ROWS}); saved.flush()`)
    await eventually(other, 'rows.read().size', ROWS)
    for (const [writer, half] of [
      [tab, 0],
      [other, WRITES / 2],
    ]) {
      await writer.evaluate(`repeat(${WRITES / 2}, (count) => {
        const step = ${half} + count
        for (let edit = 0; edit < ${EDITS_PER_WRITE}; edit++)
          setRow((step * 37 + edit * 113) % ${ROWS}, { step })
        return saved.flush()
      })`)
    }
    const entries = await other.evaluate('[...rows.read()]')
    const fresh = await open('name=fresh')
    await fresh.evaluate(`put(rows, table(${JSON.stringify(entries)})); saved.flush()`)
    await eventually(fresh, 'disk.records("carafe:fresh").then(({ log }) => log.length)', 0)

    const copy = await weigh(fresh, 'fresh')
    await expect
      .poll(async () => (await weigh(tab, 'app')).characters)
      .toBeLessThan(copy.characters * 1.5)
    expect((await weigh(tab, 'app')).records).toBeLessThan(copy.records + WRITES / 5)

    await tab.reload()
    expect(await tab.evaluate('saved.ready.then(() => [...rows.read()])')).toEqual(entries)
    expect(await other.evaluate('seen.failures')).toEqual([])
  })
}
