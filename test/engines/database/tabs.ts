import { expect, test } from 'vitest'
import { eventually, inAll } from '../harness/expectations.ts'
import { ITEMS, save, serveApp, storedText } from './app.ts'

export const sharing = (browser) => {
  test('three tabs append at once, and all 1,000 items are kept, in one order', async () => {
    const { open } = await serveApp(browser)
    const counts = { a: 334, b: 333, c: 333 }
    const tabs = [await open(), await open(), await open()]
    await Promise.all(
      Object.entries(counts).map(([name, count], index) =>
        tabs[index].evaluate(`repeat(${count}, (step) => add("${name}" + step))`),
      ),
    )

    const stored = await (await open()).evaluate(ITEMS)
    expect(stored).toHaveLength(1000)
    for (const [name, length] of Object.entries(counts)) {
      const own = stored.filter((item) => item.startsWith(name))
      expect(own).toEqual(Array.from({ length }, (_, index) => name + (index + 1)))
    }
    await eventually(tabs, ITEMS, stored)
    expect(await inAll(tabs, 'seen.failures')).toEqual([[], [], []])
  })

  test("another tab's edit wakes that row alone", async () => {
    const { open } = await serveApp(browser)
    const [writer, reader] = [await open(), await open()]
    await writer.evaluate('fill(2000)')
    await eventually(reader, 'rows.read().size', 2000)
    await reader.evaluate(`
      window.woken = []
      for (const key of rows.read().ids) at(rows, key).subscribe(() => woken.push(key))()`)
    await writer.evaluate('setRow(1234, { step: 1 })')
    await eventually(reader, 'woken', [1234])
  })

  test('tabs that open a new database at once adopt one state between them', async () => {
    const { open } = await serveApp(browser)
    const tabs = await Promise.all([open('adopt=a'), open('adopt=b')])
    const stored = await (await open('adopt=late')).evaluate(ITEMS)
    expect(stored).toEqual([expect.stringMatching(/^[ab]$/)])
    await eventually(tabs, ITEMS, stored)
  })

  test('an upgrade runs once though two tabs bring it, and an old tab stops and says so', async () => {
    const { open } = await serveApp(browser)
    const old = await open()
    await save(old, 'a')
    const upgraded = await Promise.all([open('version=1'), open('version=1')])
    await eventually(upgraded, ITEMS, ['a, upgraded'])
    await eventually(old, 'saved.status.read()', 'stopped')
    expect(await old.evaluate('seen.failures')).toEqual([expect.stringMatching(/newer|version/)])

    await old.close('add("in the old shape")')
    await save(upgraded[0], 'b')
    await upgraded[1].reload()
    expect(await upgraded[1].evaluate(ITEMS)).toEqual(['a, upgraded', 'b'])
  })

  test('a frozen tab does not hold up an upgrade, and stops when it wakes', async () => {
    const { open } = await serveApp(browser)
    const old = await open()
    await save(old, 'a')
    const wake = await browser.freeze(old)
    const upgraded = await open('version=1')
    expect(await upgraded.evaluate(ITEMS)).toEqual(['a, upgraded'])
    wake()
    await eventually(old, 'saved.status.read()', 'stopped')
  })

  test('a clear reaches a tab that is busy writing, and nothing of before comes back', async () => {
    const { open } = await serveApp(browser)
    const [leaving, busy] = [await open(), await open()]
    await busy.evaluate(`void (async () => {
      while (!seen.clears) await (add("secret"), nextTask())
    })()`)
    await eventually(leaving, 'items.read().length > 5', true)
    await leaving.evaluate('saved.clear()')
    await eventually([leaving, busy], 'seen.clears', 1)
    await save(busy, 'next')
    await eventually([leaving, busy], ITEMS, ['next'])
    await expect.poll(() => storedText(leaving)).not.toContain('secret')
  })

  test.each([
    ['Clear-Site-Data', 'fetch("/sign-out").then(() => {})'],
    ['deleteDatabase', 'disk.remove("carafe:app")'],
  ])('%s is a clear in every tab, and saving goes on', async (_, code) => {
    const { open } = await serveApp(browser)
    const tabs = [await open(), await open()]
    await save(tabs[0], 'secret')
    await eventually(tabs, ITEMS, ['secret'])
    await tabs[0].evaluate(code)
    await eventually(tabs, ITEMS, [])
    await save(tabs[1], 'next')
    await eventually(tabs, ITEMS, ['next'])
    expect(await inAll(tabs, 'seen.clears')).toEqual([1, 1])
    await expect.poll(() => storedText(tabs[0])).not.toContain('secret')
  })
}
