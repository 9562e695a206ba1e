import { describe, expect, test } from 'vitest'
import { eventually } from '../harness/expectations.ts'
import { ITEMS, save, serveApp, storedText } from './app.ts'

/** Each runs code as the page's last act, and gives a tab that has opened the app since. */
const WAYS_TO_LEAVE = {
  reload: async (tab, last) => (await tab.reload(last), tab),
  close: async (tab, last, open) => (await tab.close(last), open()),
}

export const leaving = (browser) => {
  describe.each(Object.entries(WAYS_TO_LEAVE))('a %s', (_, leave) => {
    test('straight after an update keeps it, each time', async () => {
      const { open } = await serveApp(browser)
      let tab = await open()
      const expected = []
      for (const item of 'abcde') {
        tab = await leave(tab, `add("${item}")`, open)
        expected.push(item)
        await eventually(tab, ITEMS, expected)
      }
    })

    test('during a write keeps that update and those behind it, once each', async () => {
      const { open } = await serveApp(browser)
      const last = 'for (const item of "abcdef") await (add(item), nextTask())'
      await eventually(await leave(await open(), last, open), ITEMS, [...'abcdef'])
    })

    test("keeps an update from the app's own pagehide listener", async () => {
      const { open } = await serveApp(browser)
      const tab = await leave(await open(), 'addEventListener("pagehide", () => add("a"))', open)
      await eventually(tab, ITEMS, ['a'])
    })

    test('straight after clear leaves nothing', async () => {
      const { open } = await serveApp(browser)
      const first = await open()
      await save(first, 'secret')
      const tab = await leave(first, 'add("another secret"); saved.clear()', open)
      await eventually(tab, ITEMS, [])
      await expect.poll(() => storedText(tab)).not.toContain('secret')
    })
  })

  test('rich values come back as they were, with an update made while they load', async () => {
    const { address, open } = await serveApp(browser)
    const tab = await open()
    await tab.evaluate(`
      add("old")
      setRow("rich", {
        date: new Date(5), map: new Map([[1, table([["a", "Zoë 🍷"]])]]), set: new Set([1n]),
        bytes: new Uint8Array([7]), blob: new Blob(["photo"], { type: "image/png" }),
      })
      saved.flush()`)
    await tab.goto(address('early'))
    expect(await tab.evaluate(ITEMS)).toEqual(['old', 'early'])
    const values = await tab.evaluate(`(async ({ date, map, set, bytes, blob }) => ({
      date: date.getTime(), row: map.get(1).get("a"), hasBigint: set.has(1n),
      bytes: bytes.constructor.name + bytes, blob: blob.type + await blob.text(),
    }))(rows.read().get("rich"))`)
    expect(values).toEqual({
      date: 5,
      row: 'Zoë 🍷',
      hasBigint: true,
      bytes: 'Uint8Array7',
      blob: 'image/pngphoto',
    })
  })

  test('a page goes into the back-forward cache, holds nobody up, and catches up', async () => {
    const { open } = await serveApp(browser)
    const [away, other] = [await open(), await open()]
    await save(away, 'a')
    await away.goto(browser.elsewhere())
    await eventually(other, ITEMS, ['a'])
    await save(other, 'b')
    await away.back()
    expect(await away.evaluate('seen.returns')).toBe(1)
    await eventually(away, ITEMS, ['a', 'b'])
    await save(away, 'c')
    await eventually(other, ITEMS, ['a', 'b', 'c'])
  })

  test('an update made as the page goes to another site counts once, on its return too', async () => {
    const { open } = await serveApp(browser)
    const [away, other] = [await open(), await open()]
    await away.goto(browser.elsewhere(), 'add("a")')
    await eventually(other, ITEMS, ['a'])
    await save(other, 'b')
    await away.back()
    await save(away, 'c')
    await eventually([away, other], ITEMS, ['a', 'b', 'c'])
  })

  test('a page that was in the back-forward cache during a clear is cleared on its return', async () => {
    const { open } = await serveApp(browser)
    const away = await open()
    await save(away, 'secret')
    await away.goto(browser.elsewhere())
    await (await open()).evaluate('saved.clear()')
    await away.back()
    await eventually(away, 'seen', expect.objectContaining({ returns: 1, clears: 1 }))
    expect(await away.evaluate(ITEMS)).toEqual([])
  })

  test('a browser that is killed while it writes opens on a state that the app had', async () => {
    const { open } = await serveApp(browser)
    const SIZE = 2000
    const touched = (step) => [(step * 7) % SIZE, (step * 13 + 1000) % SIZE]
    const tab = await open()
    await tab.evaluate(`
      const SIZE = ${SIZE}
      fill(SIZE)
      void repeat(Infinity, (step) => {
        transaction(() => {
          put(items, [step])
          for (const key of (${touched})(step)) setRow(key, { step })
        })()
        if (step % 10 === 0) return saved.flush().then(() => (window.flushed = step))
      })`)
    await eventually(tab, 'window.flushed >= 300', true)
    const flushed = await tab.evaluate('flushed')
    await browser.killAndRestart()

    const reopened = await open()
    const [last] = await reopened.evaluate(ITEMS)
    expect(last).toBeGreaterThanOrEqual(flushed)
    const expected = Array.from({ length: SIZE }, () => ({ step: 0 }))
    for (let step = 1; step <= last; step++)
      for (const key of touched(step)) expected[key] = { step }
    expect(await reopened.evaluate('[...rows.read().values()]')).toEqual(expected)
    expect(await reopened.evaluate('seen.failures')).toEqual([])
  })
}
