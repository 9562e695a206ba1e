import { build } from 'esbuild'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { repository } from '../packaging/packages.ts'
import { describeInChromium } from '../support/browser.ts'
import { describeInFirefox } from '../support/firefox.ts'
import { printed } from '../support/printed.ts'

const APP = `
  import { create } from '@carafe/store'
  import { persist } from '@carafe/store/persist'
  import { entries } from 'idb-keyval'
  ${printed('docs/reference/persist.md', 'IndexedDB').code}

  const query = new URLSearchParams(location.search)
  const isIndexed = query.has('indexed')
  const store = create(() => [])()
  const tab = (window.tab = { failures: [], clears: 0, cameBack: false, read: store.read })
  const saving = persist(store, {
    key: 'app',
    version: Number(query.get('version')),
    migrate: (items) => items,
    onError: (error) => tab.failures.push(error.message),
    ...(isIndexed && { storage: indexed }),
    ...(!query.has('bare') && { onClear: () => tab.clears++ }),
  })()
  store.subscribe((items) => (tab.cameBack ||= tab.clears > 0 && /token/.test(items)))()

  const nextTask = () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = resolve
      port2.postMessage(0)
    })

  Object.assign(tab, saving, {
    add: (item) => store.apply((items) => [...items, item])(),
    stored: async () => Object.fromEntries(isIndexed ? await entries() : Object.entries(localStorage)),
    /** Appends an item in each task, until there are enough or the tab is signed out. */
    append: async (name, count) => {
      for (let index = 0; index < count && store.read().length; index++) {
        tab.add(name + index)
        await nextTask()
      }
      await saving.flush()
    },
    /** Stays in one task, with the storage as it was, until the test lets it go on. */
    hold: () => {
      localStorage.getItem('app')
      const request = new XMLHttpRequest()
      request.open('GET', '/hold', false)
      request.send()
    },
  })`

let server, url, onHold

beforeAll(async () => {
  const { outputFiles } = await build({
    stdin: { contents: APP, loader: 'ts', resolveDir: join(repository, 'packages/store') },
    bundle: true,
    write: false,
  })
  server = createServer((request, response) => {
    if (request.url === '/hold') return onHold(() => response.end())
    response.setHeader('content-type', 'text/html; charset=utf-8')
    response.end(
      `<!doctype html><link rel="icon" href="data:,"><script>${outputFiles[0].text}</script>`,
    )
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  url = `http://127.0.0.1:${server.address().port}/`
})
afterAll(() => server?.close())

const inAll = (tabs, code) => Promise.all(tabs.map((tab) => tab.evaluate(code)))
const expectAllToShow = (tabs, state) =>
  expect.poll(() => inAll(tabs, 'tab.read()')).toEqual(tabs.map(() => state))

/** Runs `meanwhile` during a long task of the tab, which ends with `last`. */
const duringRequest = async (tab, meanwhile, last) => {
  const held = new Promise((resolve) => (onHold = resolve))
  const done = tab.evaluate(`tab.hold(); ${last}`)
  const release = await held
  await meanwhile()
  release()
  await done
}

/** Firefox runs events during a synchronous request. On a busy machine the two may not overlap. */
const duringLoop = (tab, meanwhile, last) =>
  Promise.all([
    tab.evaluate(`
      localStorage.getItem('app')
      for (const end = Date.now() + 1500; Date.now() < end; );
      ${last}`),
    new Promise((resolve) => setTimeout(resolve, 200)).then(meanwhile),
  ])

const suite = (duringLongTask) => (open) => {
  const openTabs = async (...queries) => {
    const { page, context } = await open()
    const tabs = []
    for (const query of queries) {
      const tab = tabs.length ? await context.newPage() : page
      await tab.goto(`${url}?${query}`)
      await tab.evaluate('tab.ready')
      tabs.push(tab)
    }
    return tabs
  }

  /** Two tabs append 500 items each. Gives what they agree on in the end. */
  const race = async (query) => {
    const tabs = await openTabs(query, query)
    await tabs[0].evaluate('tab.add("first")')
    await expectAllToShow(tabs, ['first'])
    await Promise.all(tabs.map((tab, index) => tab.evaluate(`tab.append("${'ab'[index]}", 500)`)))
    let items
    await expect
      .poll(async () => {
        const views = await inAll(
          tabs,
          'tab.stored().then(({ app }) => [tab.read(), JSON.parse(app).state])',
        )
        items = views[0][0].slice(1)
        return new Set(views.flat().map(String)).size
      })
      .toBe(1)
    return { items, tabs, failures: (await inAll(tabs, 'tab.failures')).flat() }
  }

  test('on IndexedDB, two tabs append 500 items each, and all 1,000 survive in order', async () => {
    const { items, failures } = await race('indexed')
    for (const name of 'ab') {
      const expected = Array.from({ length: 500 }, (_, index) => name + index)
      expect(items.filter((item) => item[0] === name)).toEqual(expected)
    }
    expect(failures).toEqual([])
  })

  test('on localStorage, the same race doubles nothing, and a loss is reported with a copy', async ({
    annotate,
  }) => {
    const { items, tabs } = await race('')
    await annotate(`${items.length} of 1,000 survived`)
    expect(new Set(items).size).toBe(items.length)
    if (items.length === 1000) return
    await expect.poll(async () => String(await inAll(tabs, 'tab.failures'))).toContain('two tabs')
    expect(await tabs[0].evaluate('tab.stored()')).toHaveProperty(['app.overwritten'])
  })

  describe.each([
    ['localStorage', ''],
    ['IndexedDB', 'indexed'],
  ])('on %s', (_, query) => {
    const signedIn = async (more = '') => {
      const tabs = await openTabs(...Array(3).fill(`${query}&${more}`))
      await tabs[0].evaluate('tab.add("token")')
      await expectAllToShow(tabs, ['token'])
      return tabs
    }

    const expectSignedOut = async (tabs) => {
      await expectAllToShow(tabs, [])
      await expect
        .poll(async () => JSON.stringify(await inAll(tabs, 'tab.stored()')))
        .not.toContain('token')
      await tabs[2].evaluate('tab.add("next")')
      await expectAllToShow(tabs, ['next'])
      await tabs[1].reload()
      await expectAllToShow(tabs, ['next'])
      expect(JSON.stringify(await tabs[1].evaluate('tab.stored()'))).not.toContain('token')
    }

    test('one of three tabs signs out while another is busy writing', async () => {
      const tabs = await signedIn()
      const busy = tabs[1].evaluate('tab.append("token", Infinity)')
      await expect.poll(() => tabs[0].evaluate('tab.read().length')).toBeGreaterThan(5)
      const stored = await tabs[0].evaluate('tab.clear().then(tab.stored)')
      if (query) expect(JSON.stringify(stored)).not.toContain('token')
      await busy
      await expect.poll(() => inAll(tabs, 'tab.clears')).toEqual([1, 1, 1])
      expect(await inAll(tabs, 'tab.cameBack')).toEqual([false, false, false])
      await expectSignedOut(tabs)
    })

    test.each([
      ['with', ''],
      ['without', 'bare'],
    ])('a write that ends a long task does not undo a sign-out, %s onClear', async (_, more) => {
      const tabs = await signedIn(more)
      await duringLongTask(
        tabs[1],
        () => tabs[0].evaluate('tab.clear()'),
        'if (tab.read().length) tab.add("late token")',
      )
      await expectSignedOut(tabs)
    })

    test('a tab appends at the end of a long task, and the items of both tabs survive', async () => {
      const tabs = await openTabs(query, query)
      const other = async () => {
        for (const item of ['B', 'C']) await tabs[1].evaluate(`tab.add("${item}"); tab.flush()`)
      }
      await duringLongTask(tabs[0], other, 'tab.add("A")')
      await expect
        .poll(() => inAll(tabs, '[...tab.read()].sort().join()'))
        .toEqual(['A,B,C', 'A,B,C'])
      expect(await inAll(tabs, 'tab.failures')).toEqual([[], []])
    })

    test('a newer version that was saved during a long task survives', async () => {
      const tabs = await openTabs(query, `${query}&version=1`)
      const other = async () => {
        for (const item of ['B', 'C']) await tabs[1].evaluate(`tab.add("${item}"); tab.flush()`)
      }
      await duringLongTask(tabs[0], other, 'tab.add("A")')
      await expect
        .poll(async () => JSON.parse((await tabs[1].evaluate('tab.stored()')).app))
        .toMatchObject({ state: expect.arrayContaining(['B', 'C']), version: 1 })
      await expect
        .poll(() => tabs[1].evaluate('tab.read()'))
        .toEqual(expect.arrayContaining(['B', 'C']))
      await expect
        .poll(() => tabs[0].evaluate('tab.failures'))
        .toEqual([expect.stringContaining('newer')])
    })
  })

  test('a sign-out reaches other tabs even if localStorage is emptied at once', async () => {
    const tabs = await openTabs('', '')
    await tabs[0].evaluate('tab.add("token")')
    await expectAllToShow(tabs, ['token'])
    await tabs[0].evaluate('tab.clear().then(() => localStorage.clear())')
    await expectAllToShow(tabs, [])
  })
}

describeInChromium('tabs in Chromium', suite(duringRequest))
describeInFirefox('tabs in Firefox', suite(duringLoop))
