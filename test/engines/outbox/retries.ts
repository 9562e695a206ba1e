import { expect, test } from 'vitest'
import { eventually, inAll } from '../harness/expectations.ts'
import { drained, HOUR, renames, serveApp, STATUS, TITLE } from './app.ts'

/** Waits until that many tries of the first edit have failed, and the pause has begun. */
const failed = (tab, tries) =>
  eventually(tab, `({ tries: waiting()[0]?.tries, status: ${STATUS} })`, {
    tries,
    status: 'retrying',
  })

// With `?clock`, no pause ends unless the test skips it.
export const retrying = (browser) => {
  test.each([
    ['a 500', 500, /500/],
    ['a lost answer', 'forgetful', /fetch|Load failed/i],
  ])('after %s the edit says why it waits, and is then applied once', async (_, mode, reason) => {
    const { server, open } = await serveApp(browser, mode)
    const tab = await open('clock')
    await tab.evaluate('like(); rename("Behind it")')
    await failed(tab, 1)
    expect(await tab.evaluate('String(waiting()[0].reason)')).toMatch(reason)
    server.mode = 'up'
    await tab.evaluate(`skip(${HOUR})`)
    await drained(tab)
    expect(server.applied).toEqual(renames('+1', 'Behind it'))
    expect(await tab.evaluate('shown.likes')).toEqual([1])
  })

  test('a day offline, with a reload at its end, drops no edit', async () => {
    const { server, address, open } = await serveApp(browser, 'down')
    const tab = await open('clock')
    const titles = Array.from({ length: 24 }, (_, hour) => `Hour ${hour}`)
    for (const [hour, title] of titles.entries()) {
      await tab.evaluate(`rename("${title}")`)
      await failed(tab, hour + 1)
      await tab.evaluate(`saved.flush().then(() => skip(${HOUR}))`)
    }
    await failed(tab, 25)
    server.mode = 'up'
    await tab.goto(address(`clock=${25 * HOUR}`))
    await drained(tab)
    expect(server.applied).toEqual(renames(...titles))
  })

  test.each([
    ['the browser comes online', 'void dispatchEvent(new Event("online"))'],
    ['`when` turns true', 'put(maySend, false); nextTask().then(() => put(maySend, true))'],
    ['the user asks', 'todos.retry()()'],
  ])('sending resumes at once when %s', async (_, code) => {
    const { server, open } = await serveApp(browser, 'down')
    const tab = await open('clock')
    await tab.evaluate('rename("a"); rename("b")')
    await failed(tab, 1)
    server.mode = 'up'
    await tab.evaluate(code)
    await drained(tab)
    expect(server.applied).toEqual(renames('a', 'b'))
  })

  test('sending resumes by itself, on the real clock, after the tab that failed has closed', async () => {
    const { server, open } = await serveApp(browser, 503)
    const [first, second] = [await open(), await open('paused')]
    await first.evaluate('rename("a")')
    await server.try(1)
    await first.close()
    await second.evaluate('put(maySend, true)')
    await server.try(server.tries.length + 1)
    server.mode = 'up'
    await drained(second)
    expect(server.applied).toEqual(renames('a'))
  })

  test('sending resumes in a page that returns from the back-forward cache', async () => {
    const { server, open } = await serveApp(browser, 'down')
    const tab = await open('clock')
    await tab.evaluate('window.isSamePage = true; rename("a")')
    await failed(tab, 1)
    await tab.goto(browser.elsewhere(), 'await saved.flush()')
    server.mode = 'up'
    await tab.back()
    expect(await tab.evaluate('skip(60_000); window.isSamePage')).toBe(true)
    await drained(tab)
    expect(server.applied).toEqual(renames('a'))
  })

  test('an answer that cannot be stored for a while is not lost, and sending resumes', async () => {
    const { server, open } = await serveApp(browser, 'slow')
    const tab = await open()
    await tab.evaluate('like(); rename("Behind it"); saved.flush()')
    const { answer } = await server.try(1)
    await tab.evaluate('disk.abortWrites(true)')
    server.mode = 'up'
    answer()
    await eventually(tab, 'saved.status.read()', 'failed')
    await tab.evaluate('disk.abortWrites(false)')
    await drained(tab)
    expect(server.applied).toEqual(renames('+1', 'Behind it'))
    expect(await tab.evaluate('shown.likes')).toEqual([1])
  })

  /** Two tabs, after a refusal of one's edit and that tab's reload. */
  const afterRefusal = async () => {
    const { server, open } = await serveApp(browser)
    server.forbidden = ['Rude']
    const tabs = [await open(), await open()]
    await tabs[0].evaluate('rename("Rude"); like()')
    await eventually(tabs, 'confirmed.read().get("first").likes', 1)
    await tabs[0].reload()
    const edit = { name: 'rename', args: ['first', 'Rude'], reason: 'That title is not allowed' }
    await eventually(tabs, 'refused()', [expect.objectContaining(edit)])
    await eventually(tabs, TITLE, 'First')
    return { server, tabs }
  }

  test('a refused edit is found in every tab, and another tab retries it under a new id', async () => {
    const { server, tabs } = await afterRefusal()
    server.forbidden = []
    await tabs[1].evaluate('todos.retry(refused()[0].id)()')
    await eventually(tabs, 'confirmed.read().get("first").title', 'Rude')
    await eventually(tabs, 'refused()', [])
    expect(server.applied).toEqual(renames('+1', 'Rude'))
  })

  test('a refused edit that two tabs retry at once is sent once', async () => {
    const { server, tabs } = await afterRefusal()
    server.forbidden = []
    const id = await tabs[0].evaluate('refused()[0].id')
    await inAll(tabs, `todos.retry("${id}")(); saved.flush()`)
    await drained(tabs)
    expect(server.applied).toEqual(renames('+1', 'Rude'))
  })

  test('a refused edit that is discarded is gone from every tab, for good', async () => {
    const { tabs } = await afterRefusal()
    await tabs[1].reload('todos.discard(refused()[0].id)()')
    await eventually(tabs, 'saved.ready.then(refused)', [])
  })
}
