import { expect, test } from 'vitest'
import { signal } from '../../support/programs.ts'
import { eventually } from '../harness/expectations.ts'
import { shrinkQuota } from '../harness/quota.ts'
import { ITEMS, save, serveApp, storedText } from './app.ts'

/** Each is code that does harm to the object stores of a database that holds the item "kept". */
const DAMAGE = {
  'a foreign head': ['head.put("foreign", 0)', []],
  'a foreign chunk': ['chunks.put("foreign", "theirs")', ['kept']],
  'a foreign log entry': ['log.add({ note: "foreign" })', ['kept']],
  'a log entry with damaged patches': [
    `log.getAll().onsuccess = ({ target }) => {
      const { seq, follows, upTo, ...entry } = target.result.at(-1)
      log.add({ ...entry, patches: [{ op: "foreign", path: ["state"] }] })
    }`,
    ['kept'],
  ],
}

export const failing = (browser) => {
  /** Waits for the retry, which nothing here prompts, and then looks at what a new tab finds. */
  const expectToRecover = async (tab, open, items) => {
    await eventually(tab, 'saved.status.read()', 'saved')
    expect(await tab.evaluate(ITEMS)).toEqual(items)
    expect(await (await open()).evaluate(ITEMS)).toEqual(items)
  }

  test('a closed connection is reported and opened again, and nothing is lost', async () => {
    const { open } = await serveApp(browser)
    const tab = await open()
    await save(tab, 'a')
    await tab.evaluate('disk.closeConnections(); add("b")')
    await eventually(tab, 'seen.failures', [expect.stringMatching(/clos/)])
    await expectToRecover(tab, open, ['a', 'b'])
    expect(await tab.evaluate('seen.statuses')).toContain('failed')
  })

  // The others keep IndexedDB in their main process. Safari loses this one in the background.
  if (browser.name === 'WebKit') {
    test('the death of the process that keeps IndexedDB loses nothing, and is no clear', async () => {
      const { open } = await serveApp(browser)
      const tab = await open()
      await save(tab, 'a')
      const { pid } = browser.processes().find(({ name }) => name.startsWith('WebKitNetwork'))
      await browser.reconnectAfter(() => signal(pid, 'SIGKILL'))
      await tab.evaluate('add("b")')
      await expectToRecover(tab, open, ['a', 'b'])
      expect(await tab.evaluate('seen.clears')).toBe(0)
    })
  }

  test("aborted writes are reported, and replayed on another tab's when they pass", async () => {
    const { open } = await serveApp(browser)
    const [tab, other] = [await open(), await open()]
    await tab.evaluate('disk.abortWrites(true); add("a")')
    await eventually(tab, 'saved.status.read()', 'failed')
    expect(await tab.evaluate('seen.failures[0]')).toMatch(/abort/i)
    await save(other, 'theirs')
    await tab.evaluate('add("b"); disk.abortWrites(false)')
    await expectToRecover(tab, open, ['theirs', 'a', 'b'])
  })

  test('a full quota is reported, and all is written once there is room', async () => {
    const { address, open } = await serveApp(browser)
    const removeBallast = await shrinkQuota(browser, address())
    const tab = await open()
    await save(tab, 'a')
    expect(await tab.evaluate('disk.fillQuota()')).toBe('QuotaExceededError')
    await tab.evaluate('setRow("photo", disk.noise(3e6)); add("b")')
    await eventually(tab, 'saved.status.read()', 'failed')
    expect(await tab.evaluate('seen.failures[0]')).toContain('QuotaExceededError')

    await tab.evaluate('add("c"); disk.remove("filler")')
    await removeBallast()
    await expectToRecover(tab, open, ['a', 'b', 'c'])
    await tab.reload()
    await eventually(tab, 'rows.read().get("photo")?.length', 3e6)
  })

  test.each(Object.keys(DAMAGE))(
    '%s is set aside and reported, and saving goes on',
    async (kind) => {
      const [harm, left] = DAMAGE[kind]
      const { address, open } = await serveApp(browser)
      const tab = await open()
      await save(tab, 'kept')
      await tab.evaluate(`
      saved.stop()
      disk.inDatabase("carafe:app", ({ head, chunks, log }) => { ${harm} })`)

      await tab.goto(address())
      expect(await tab.evaluate(ITEMS)).toEqual(left)
      expect(await tab.evaluate('seen.failures')).toEqual([expect.stringContaining('set aside')])
      const { aside, ...inUse } = JSON.parse(await storedText(tab))
      expect(JSON.stringify(aside)).toContain('foreign')
      expect(JSON.stringify([aside, inUse])).toContain('kept')
      expect(JSON.stringify(inUse)).not.toContain('foreign')

      await save(tab, 'next')
      await tab.reload()
      expect(await tab.evaluate(ITEMS)).toEqual([...left, 'next'])
      expect(await tab.evaluate('seen.failures')).toEqual([])
    },
  )

  test("another library's database of the same name is left alone, by a clear too", async () => {
    const tab = await (await serveApp(browser)).open()
    await tab.evaluate(`disk.inDatabase(
      "app", ({ log }) => void log.put("theirs", 1), (made) => made.createObjectStore("log"))`)
    await tab.reload()
    await save(tab, 'a')
    await tab.evaluate('saved.clear()')
    expect(await tab.evaluate('disk.records("app")')).toEqual({ log: ['theirs'] })
  })
}
