import { beforeEach, describe, expect, test } from 'vitest'
import { describeInBrowsers, servePage } from './harness/browsers.ts'
import { bundle } from './bundle.ts'

const script = await bundle('storage-page.ts')

const read = (page) => page.evaluate('saving.ready.then(() => store.read())')
const save = (page, item) =>
  page.evaluate(`saving.ready.then(() => (add(${item}), saving.flush()))`)

describeInBrowsers('real storage', ({ open }) => {
  let address
  beforeEach(async () => void (address = await servePage(script)))

  describe.each(['localStorage', 'IndexedDB'])('%s', (kind) => {
    test('keeps the state through a reload, with updates made while it loads', async () => {
      const page = await open(address(kind))
      await save(page, '"Zoë 🍷"')
      await page.goto(address(`${kind}&early`))
      expect(await read(page)).toEqual(['Zoë 🍷', 'early'])
      expect(await page.evaluate('failures')).toEqual([])
    })

    test('keeps two tabs in step', async () => {
      const page = await open(address(kind))
      const other = await open(address(kind))
      await save(other, '"a"')
      await expect.poll(() => read(page)).toEqual(['a'])
      await save(page, '"b"')
      await expect.poll(() => read(other)).toEqual(['a', 'b'])
    })
  })

  test('localStorage gets a throttled state when the page goes', async () => {
    const page = await open(address('throttle=600000'))
    await page.evaluate('add("a"); addEventListener("pagehide", () => add("last"))')
    await page.reload()
    expect(await read(page)).toEqual(['a', 'last'])
  })

  test('a full localStorage fails the write alone, and the next good one has it all', async () => {
    const page = await open(address())
    await save(page, '"a"')
    await page.evaluate('void (localStorage.filler = "x".repeat(4e6))')
    await save(page, '"b".repeat(2e6)')
    expect(await page.evaluate('[...new Set(failures)]')).toEqual(['QuotaExceededError'])
    await page.evaluate('localStorage.removeItem("filler")')
    await save(page, '"c"')
    await page.reload()
    expect(await page.evaluate('store.read().map((item) => item[0])')).toEqual(['a', 'b', 'c'])
  })
})
