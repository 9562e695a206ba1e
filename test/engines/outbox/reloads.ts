import { expect, test } from 'vitest'
import { eventually } from '../harness/expectations.ts'
import { drained, HOUR, renames, serveApp, STATUS, TITLE } from './app.ts'

export const reloading = (browser) => {
  test('a reload during a request sends the same id again, and the edit counts once', async () => {
    const { server, open } = await serveApp(browser, 'slow')
    const tab = await open()
    await tab.evaluate('like()')
    const first = await server.try(1)
    server.mode = 'up'
    await tab.reload()
    await drained(tab)
    expect(server.tries.length).toBeGreaterThan(1)
    expect(new Set(server.tries.map(({ id }) => id))).toEqual(new Set([first.id]))
    expect(server.rows.get('first').likes).toBe(1)
    expect(await tab.evaluate('shown.likes')).toEqual([1])
  })

  test('edits made straight before a reload or a close are all delivered, in order', async () => {
    const { server, open } = await serveApp(browser)
    const tab = await open()
    await tab.reload('rename("a")')
    await tab.reload('await saved.ready; rename("b"); await nextTask(); rename("c")')
    await tab.close('await saved.ready; rename("d")')
    const next = await open()
    await eventually(next, 'confirmed.read().get("first").title', 'd')
    expect(server.applied).toEqual(renames(...'abcd'))
  })

  test('three tabs that start at once send each waiting edit once', async () => {
    const { server, open } = await serveApp(browser)
    const titles = Array.from({ length: 20 }, (_, index) => `Title ${index}`)
    await (
      await open('paused')
    ).close(`${JSON.stringify(titles)}.forEach(rename); await saved.flush()`)
    await drained(await Promise.all([open(), open(), open()]))
    expect(server.applied).toEqual(renames(...titles))
    expect(server.tries).toHaveLength(20)
  })

  test('an edit made while the database loads is sent after the stored ones, on the loaded state', async () => {
    const { server, address, open } = await serveApp(browser)
    const tab = await open()
    await tab.evaluate('rename("Accepted")')
    await drained(tab)
    await tab.evaluate('put(maySend, false); rename("Stored"); saved.flush()')
    await tab.goto(address('early'))
    await drained(tab)
    expect(server.applied).toEqual(renames('Accepted', 'Stored', 'Early'))
    expect(await tab.evaluate('befores')).toEqual(['Accepted', 'Stored'])
  })

  test('waiting edits show in an open tab, in a new one and after an offline reload', async () => {
    const { server, open } = await serveApp(browser, 'down')
    const [maker, other] = [await open(), await open()]
    await maker.evaluate('rename("Offline"); like()')
    await eventually(other, TITLE, 'Offline')
    await other.evaluate('like(); saved.flush()')
    await maker.reload()
    const tabs = [maker, other, await open()]
    await eventually(tabs, 'first()', { id: 'first', title: 'Offline', likes: 2 })
    await eventually(tabs, 'waiting().map(({ name }) => name)', ['rename', 'like', 'like'])
    expect(server.applied).toEqual([])
  })

  test('a browser that is killed during a request delivers the edits after its next start', async () => {
    const { server, open } = await serveApp(browser, 'slow')
    await (await open('clock')).evaluate('like(); rename("Behind it"); saved.flush()')
    await server.try(1)
    await browser.killAndRestart()
    server.mode = 'up'
    await drained(await open(`clock=${2 * HOUR}`))
    expect(server.applied).toEqual(renames('+1', 'Behind it'))
  })

  test('an upgrade migrates the waiting edits, and a tried one keeps its id', async () => {
    const { server, open } = await serveApp(browser, 'slow')
    const old = await open()
    await old.evaluate('rename("a"); rename("b"); saved.flush()')
    await server.try(1)
    server.mode = 'up'
    const upgraded = await open('version=1')
    expect(await upgraded.evaluate(TITLE)).toBe('b')
    await drained(upgraded)
    expect(server.applied).toEqual(renames('a', 'b'))
    await eventually(old, STATUS, 'stopped')
    await expect(old.evaluate('rename("c")')).rejects.toThrow(/stopped/)
  })

  test('an upgrade whose migration throws drops no edit', async () => {
    const { server, address, open } = await serveApp(browser)
    const tab = await open('paused')
    await tab.goto(
      address('version=1&badMigration'),
      'rename("a"); rename("b"); await saved.flush()',
    )
    await drained(tab)
    expect(server.applied).toEqual(renames('a', 'b'))
    expect(await tab.evaluate('failures')).toEqual([expect.stringContaining('set aside')])
  })

  test('an edit that no tab defines yet holds up the queue, says so, and goes once one does', async () => {
    const { server, address, open } = await serveApp(browser)
    const tab = await open('paused')
    await tab.goto(address('lazy'), 'rename("a"); like(); await saved.flush()')
    await eventually(tab, 'String(waiting()[0]?.reason)', expect.stringContaining('rename'))
    expect(server.tries).toEqual([])
    await tab.evaluate('void defineRename()')
    await drained(tab)
    expect(server.applied).toEqual(renames('a', '+1'))
    expect(await tab.evaluate('failures')).toEqual([])
  })
}
