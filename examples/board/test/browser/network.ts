import { expect, test } from 'vitest'
import { COLUMNS } from '../../src/state/card.ts'
import { eventually, FIRST, SECOND, THIRD } from '../support/page.ts'
import { cut, delay, drop, hang, page } from '../support/proxy.ts'
import { replace } from '../support/server.ts'

const WITH_WORKER = { serviceWorkers: 'allow' }
const workerIsReady = ({ page }) => page.waitForFunction(() => navigator.serviceWorker.controller)

export const network = (serve) => {
  test('with no network the page loads, and edits outlive reloads and tabs, to arrive once', async () => {
    const server = await serve()
    const { version } = await server.catchUp()
    const a = await server.user(WITH_WORKER)
    await workerIsReady(a)
    await eventually(a.stored).toContain(FIRST)
    a.proxy.goDown()
    await a.page.reload()
    await a.expectStatus('Offline')

    await a.add('Done', 'Added')
    await a.rename(FIRST, 'Renamed')
    await a.card(SECOND).press('Shift+ArrowRight')
    const tab = await a.newTab('Offline · 3 waiting')
    await a.page.reload()
    await a.expectStatus('Offline · 3 waiting')
    await eventually(a.marked).toEqual(['Renamed', SECOND, 'Added'])

    await tab.card(THIRD).press('Delete')
    await tab.card('Added').press('Delete')
    await tab.undo()
    await a.expectStatus('Offline · 6 waiting')
    await a.page.close()
    a.proxy.comeUp()
    await tab.expectStatus('All saved')

    const { rows, version: now } = await server.catchUp({ ...(await server.catchUp()), version })
    expect(rows.map(([, , row]) => row && `${row.title} in ${row.place[0]}`)).toEqual([
      'Renamed in Backlog',
      `${SECOND} in Doing`,
      null,
      'Added in Done',
    ])
    expect(now - version, 'writes').toBe(6)
  })

  test('the page loads when the server hangs, and when a proxy answers for it', async () => {
    const a = await (await serve()).user(WITH_WORKER)
    await workerIsReady(a)
    await eventually(a.stored).toContain(FIRST)
    for (const fault of [hang, page(502)]) {
      a.proxy.spoil(() => fault)
      await a.page.reload()
      await a.expectTop('Backlog', [FIRST])
    }
  })

  test.each([
    ['hangs', hang],
    ['is cut off after the server has applied it', cut],
    ['gets a 502 from a proxy', page(502)],
  ])('a request that %s is tried again and applied once, with no message', async (_, fault) => {
    const server = await serve()
    const before = await server.catchUp()
    const a = await server.user()
    a.proxy.spoilEdits(fault)
    await a.add('Backlog', 'Once')
    await a.expectStatus('All saved')
    await a.expectAlerts()
    await a.expectTop('Backlog', ['Once', FIRST])
    expect(a.proxy.tries.length).toBeGreaterThan(1)
    expect(new Set(a.proxy.tries).size).toBe(1)
    expect((await server.catchUp(before)).version - before.version, 'writes').toBe(1)
  })

  test('an answer that a later push has overtaken does not bring the older title back', async () => {
    const server = await serve()
    const a = await server.user()
    const { arrived, release } = a.proxy.holdAnswer()
    await a.rename(FIRST, 'Older')
    await arrived
    await server.post([replace('card-0', 'title', 'Older', 'Newer')])
    await server.post([replace('card-1', 'title', SECOND, 'Heard')])
    await a.card('Heard').waitFor()
    release()
    await a.expectStatus('All saved')
    await a.expectTop('Backlog', ['Newer', 'Heard'])
  })

  test('a stream that has gone silent is opened again', async () => {
    const server = await serve()
    const a = await server.user({ prepare: (page) => page.clock.install() })
    a.proxy.spoil((url) => url.includes('events') && hang)
    await a.expectStatus('Offline')
    await eventually(() => a.proxy.streams.size).toBe(1)
    a.proxy.comeUp()
    await server.post([replace('card-0', 'title', FIRST, 'Missed')])
    await a.page.clock.fastForward(30_000)
    await a.expectTop('Backlog', ['Missed'])
  })

  test('a browser follows a server that has started on another file', async () => {
    const a = await (await serve()).user()
    await a.rename(FIRST, 'On the first file')
    await a.expectStatus('All saved')
    a.proxy.goDown()
    a.proxy.comeUp((await serve(3)).address)
    await eventually(a.progress).toContain('of 3 done')
    await a.expectTop('Backlog', [FIRST])
  })

  test('seven tabs share one stream, and another takes it over when its tab closes', async () => {
    const server = await serve(3)
    const a = await server.user()
    const tabs = []
    while (tabs.length < 6) tabs.push(await a.newTab())
    await eventually(() => a.proxy.streams.size).toBe(1)
    await a.page.close()
    await server.post([replace('card-0', 'title', FIRST, 'Heard')])
    for (const tab of tabs) await tab.expectTop('Backlog', ['Heard'])
    await eventually(() => a.proxy.streams.size).toBe(1)
  })

  test('a hidden tab gives the stream up, and catches up when it is shown', async () => {
    const server = await serve(3)
    const a = await server.user()
    const setHidden = (value) =>
      a.page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true })
        document.dispatchEvent(new Event('visibilitychange'))
      }, value)
    await setHidden(true)
    await eventually(() => a.proxy.streams.size).toBe(0)
    await server.post([replace('card-0', 'title', FIRST, 'Missed')])
    await setHidden(false)
    await a.expectTop('Backlog', ['Missed'])
  })

  test('two users with two tabs each agree in the end, on a network that drops, delays and cuts', async () => {
    const server = await serve(0)
    const users = [await server.user(), await server.user()]
    const tabs = [...users, await users[0].newTab(), await users[1].newTab()]
    const faults = [cut, undefined, drop, delay(150), undefined, page(502), undefined]
    for (const { proxy } of users) {
      let turn = 0
      proxy.spoil((url) => url.startsWith('/api') && faults[turn++ % faults.length])
    }

    // All four add to the top of one column at once, so their ranks meet too.
    await Promise.all(
      tabs.map(async (tab, n) => {
        await tab.add('Backlog', `Draft ${n}`)
        await tab.rename(`Draft ${n}`, `Kept ${n}`)
        await tab.add('Review', `Deleted ${n}`)
        await tab.card(`Deleted ${n}`).press('Delete')
        await tab.add('Doing', `Restored ${n}`)
        // The user's other tab hears of it through the database.
        await tabs[(n + 2) % 4].card(`Restored ${n}`).waitFor()
        await tab.page.reload()
        await tab.card(`Restored ${n}`).press('Delete')
        await tab.undo()
      }),
    )
    for (const { proxy } of users) await eventually(() => proxy.tries.length).toBeGreaterThan(6)
    for (const { proxy } of users) proxy.spoil(() => undefined)
    for (const tab of tabs) await tab.expectStatus('All saved')

    const cards = [...(await server.cards()).values()]
    const titles = ['Kept', 'Restored'].flatMap((word) => tabs.map((_, n) => `${word} ${n}`))
    expect(cards.map(({ title }) => title).sort()).toEqual(titles)
    cards.sort((x, y) => (x.place[1] < y.place[1] ? -1 : 1))
    for (const column of COLUMNS) {
      const expected = cards.filter(({ place }) => place[0] === column).map(({ title }) => title)
      for (const tab of tabs) await eventually(() => tab.titles(column)).toEqual(expected)
    }
    // Five people, and seven edits from each tab.
    expect((await server.catchUp()).version).toBe(5 + 4 * 7)
  })
}
