import { build } from 'esbuild'
import { createServer } from 'node:http'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { describeInChromium } from '../../../../test/support/browser.ts'
import { printed } from '../../../../test/support/printed.ts'

const APP = `
  import { create } from '@carafe/store'
  import { persist } from '@carafe/store/persist'
  import superjson from 'superjson'

  ${printed('docs/reference/persist.md', 'IndexedDB').code}

  window.writes = 0
  const { setItem } = Storage.prototype
  Storage.prototype.setItem = function (...args) {
    window.writes++
    setItem.apply(this, args)
  }

  const query = new URLSearchParams(location.search)
  window.failures = []
  window.store = create(() => [])()
  window.add = (item) => store.apply((items) => [...items, item])()
  window.saving = persist(store, {
    key: 'app',
    throttle: Number(query.get('throttle')),
    onError: (error) => failures.push(error.name),
    ...(query.has('session') && { storage: sessionStorage }),
    ...(query.has('indexed') && { storage: indexed, serializer: superjson }),
  })()
  window.opened = store.read()
  if (query.has('early')) add('early')`

const read = (page) => page.evaluate('store.read()')

describeInChromium('persistence in a browser', (open) => {
  let server, url
  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: APP, loader: 'ts', resolveDir: import.meta.dirname },
      bundle: true,
      write: false,
    })
    server = createServer((request, response) => {
      response.setHeader('content-type', 'text/html; charset=utf-8')
      // A sandboxed page has no origin, so merely touching localStorage throws.
      if (request.url.includes('sandbox')) {
        response.setHeader('content-security-policy', 'sandbox allow-scripts')
      }
      response.end(`<!doctype html><script>${outputFiles[0].text}</script>`)
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    url = `http://127.0.0.1:${server.address().port}/`
  })
  afterAll(() => server?.close())

  const openTab = async (context, query = '') => {
    const page = await context.newPage()
    await page.goto(url + query)
    await page.evaluate('saving.ready')
    return page
  }

  test('localStorage is loaded before the IO returns, after a reload', async () => {
    const { page, errors } = await open(url)
    await page.evaluate('add("Zoë")')
    await page.reload()
    expect(await page.evaluate('[opened, writes, failures]')).toEqual([['Zoë'], 0, []])
    expect(errors).toEqual([])
  })

  test('a full quota fails the write alone, and the next good write has the newest state', async () => {
    const { page, errors } = await open(url)
    await page.evaluate('add("a"); localStorage.filler = "x".repeat(4e6); add("b".repeat(2e6))')
    expect(await page.evaluate('[store.read().length, failures, localStorage.app]')).toEqual([
      2,
      ['QuotaExceededError'],
      '{"state":["a"],"version":0}',
    ])
    await page.evaluate('localStorage.removeItem("filler"); add("c")')
    await page.reload()
    expect(await page.evaluate('opened.map((item) => item[0])')).toEqual(['a', 'b', 'c'])
    expect(errors).toEqual([])
  })

  test('where localStorage is denied, onError hears and the store works', async () => {
    const { page } = await open(url + '?sandbox')
    await page.evaluate('saving.ready.then(() => add("a"))')
    expect(await page.evaluate('[store.read(), failures]')).toEqual([['a'], ['SecurityError']])
  })

  test('three tabs share a key and one changes: one write, and all agree', async () => {
    const { page, context } = await open(url)
    const tabs = [page, await openTab(context), await openTab(context)]
    await tabs[1].evaluate('add("a")')
    await expect.poll(() => Promise.all(tabs.map(read))).toEqual([['a'], ['a'], ['a']])
    const writes = tabs.map((tab) => tab.evaluate('saving.flush().then(() => writes)'))
    expect(await Promise.all(writes)).toEqual([0, 1, 0])
  })

  test.each([
    ['keeps its copy of sessionStorage', '?session', ['a']],
    ['is cleared on localStorage', '', []],
  ])('after a clear, a tab from window.open %s', async (_, query, left) => {
    const { page, context } = await open(url + query)
    const opening = context.waitForEvent('page')
    await page.evaluate('add("a"); void open(location.href)')
    const other = await opening
    await other.waitForFunction('window.opened?.length === 1')
    await page.evaluate('saving.clear()')
    await expect.poll(() => read(other)).toEqual(left)
    await other.reload()
    expect(await read(other)).toEqual(left)
  })

  test('a throttled state is saved when the page goes, with updates made as it goes', async () => {
    const { page } = await open(url + '?throttle=600000')
    await page.evaluate('add("a"); add("b"); addEventListener("pagehide", () => add("last"))')
    expect(await page.evaluate('writes')).toBe(0)
    await page.reload()
    expect(await read(page)).toEqual(['a', 'b', 'last'])
  })

  test('a throttled state is saved when the page is hidden', async () => {
    const { page } = await open(url + '?throttle=600000')
    // A headless browser never hides a tab, so the page is told that it has been.
    const writes = await page.evaluate(`
      add('a')
      Object.defineProperty(document, 'visibilityState', { value: 'hidden' })
      document.dispatchEvent(new Event('visibilitychange'))
      writes`)
    expect(writes).toBe(1)
  })

  test('IndexedDB keeps rich values, replays an early update, and keeps tabs in step', async () => {
    const { page, context, errors } = await open(url + '?indexed')
    await page.evaluate('add(new Date(5)); saving.flush()')
    const other = await openTab(context, '?indexed&early')
    expect(await read(other)).toEqual([new Date(5), 'early'])
    await expect.poll(() => read(page)).toEqual([new Date(5), 'early'])
    await page.reload()
    await page.evaluate('saving.ready')
    expect([await read(page), await page.evaluate('failures'), errors]).toEqual([
      [new Date(5), 'early'],
      [],
      [],
    ])
  })
})
