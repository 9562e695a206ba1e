import { expect, test } from 'vitest'
import { printed } from '../../support/printed.ts'
import { bundle } from '../bundle.ts'
import { servePage } from '../harness/browsers.ts'
import { eventually } from '../harness/expectations.ts'
import { drained, STATUS } from './app.ts'
import { createServer, GUIDE } from './server.ts'

const contents = ['Set it up', 'Define the edits', 'Read from the server', 'Show what waits']
  .map((heading) => printed(GUIDE, heading).code)
  .join('\n')

/** Gives the guide's code to the fixture that imports it. */
const guide = {
  name: 'guide',
  setup: ({ onResolve, onLoad }) => {
    onResolve({ filter: /^#guide$/ }, () => ({ path: GUIDE, namespace: 'guide' }))
    onLoad({ filter: /./, namespace: 'guide' }, () => ({
      contents,
      loader: 'tsx',
      resolveDir: import.meta.dirname,
    }))
  },
}

const script = await bundle('guide-page.ts', {
  plugins: [guide],
  jsx: 'automatic',
  minify: true,
  define: { 'process.env.NODE_ENV': '"production"' },
})

const textsOf = (selector) =>
  `[...document.querySelectorAll("${selector}")].map((node) => node.textContent)`
const [LIST, BADGE, ALERTS] = ['li', '[role=status]', '[role=alert]'].map(textsOf)

export const followingTheGuide = (browser) => {
  /** The guide's app, once its first read has been answered. */
  const openApp = async () => {
    const server = createServer()
    const address = await servePage(script, server)
    const open = async (user = 'ann') => {
      const tab = await browser.open(address(`signIn=${user}`))
      await eventually(tab, 'reads.getCurrentResult().isFetched', true)
      await eventually(tab, `${LIST}.length > 0`, true)
      return tab
    }
    return { server, open, tab: await open() }
  }

  /** Starts a poll, whose answer is decided now. Gives the function that delivers it. */
  const slowPoll = async (server, tab) => {
    server.readMode = 'slow'
    const arrived = server.read(server.reads.length + 1)
    const done = tab.evaluate('reads.refetch().then(() => {})')
    const { answer } = await arrived
    server.readMode = 'up'
    return () => (answer(), done)
  }

  const poll = async (server, tab) => (await slowPoll(server, tab))()

  test('the badge counts the edits that wait, through an offline reload', async () => {
    const { server, tab } = await openApp()
    server.mode = server.readMode = 'down'
    await tab.evaluate('add("a", "Tea")()')
    await eventually(tab, BADGE, ['1 edit waiting'])
    await tab.reload('add("b", "Milk")(); rename("first", "Cups")()')
    await eventually(tab, BADGE, ['3 edits waiting'])
    expect(await tab.evaluate(LIST)).toEqual(['Cups', 'Tea', 'Milk'])
    server.mode = 'up'
    await eventually(tab, `todos.retry()(); ${BADGE}`, [''])
    expect([...server.rows.values()].map(({ title }) => title)).toEqual(['Cups', 'Tea', 'Milk'])
  })

  test("a poll brings someone else's row, and does not overwrite a waiting edit", async () => {
    const { server, tab } = await openApp()
    server.mode = 'stuck'
    await tab.evaluate('rename("first", "Mine")()')
    server.rows.set('theirs', { id: 'theirs', title: 'Theirs' })
    await poll(server, tab)
    expect(await tab.evaluate('lists')).toEqual(['First', 'Mine', 'Mine,Theirs'])
  })

  test("a slow poll does not overwrite another tab's edits that were answered meanwhile", async () => {
    const { server, open, tab } = await openApp()
    const other = await open()
    const deliver = await slowPoll(server, tab)
    await other.evaluate('rename("first", "Mine")(); add("a", "Tea")()')
    await eventually(tab, 'todos.read().get("a")?.id', 'todo-1')
    await deliver()
    await tab.evaluate('saved.flush()')
    expect(await tab.evaluate('lists.filter((list) => list !== "Mine")')).toEqual([
      'First',
      'Mine,Tea',
    ])
    expect(await other.evaluate(LIST)).toEqual(['Mine', 'Tea'])
  })

  test("edits to a new row go out with the server's id, and the row keeps its DOM node", async () => {
    const { server, tab } = await openApp()
    server.mode = 'slow'
    await tab.evaluate('add("a", "Tea")(); rename("a", "Green tea")()')
    await eventually(tab, LIST, ['First', 'Green tea'])
    await tab.evaluate('void (window.node = document.querySelector("li:last-child"))')
    const { answer } = await server.try(1)
    server.mode = 'up'
    answer()
    await drained(tab)
    server.rows.set('todo-1', { id: 'todo-1', title: 'Their tea' })
    await poll(server, tab)
    await eventually(tab, LIST, ['First', 'Their tea'])
    expect(await tab.evaluate('node.isConnected && node.textContent')).toBe('Their tea')
    expect(server.applied).toEqual(['ann POST todo-1 Tea', 'ann PATCH todo-1 Green tea'])
  })

  test('a new row that a poll has brought before its answer is there once in the end', async () => {
    const { server, tab } = await openApp()
    server.mode = 'slow'
    await tab.evaluate('add("a", "Tea")()')
    const { answer } = await server.try(1)
    await poll(server, tab)
    answer()
    await drained(tab)
    expect(await tab.evaluate('todos.read().ids')).toEqual(['first', 'a'])
  })

  test('a refused row and its edit are shown, and the buttons retry and discard them', async () => {
    const { server, tab } = await openApp()
    server.forbidden = ['Rude']
    await tab.evaluate('add("a", "Rude")(); rename("a", "Ruder")()')
    await eventually(tab, ALERTS, [
      expect.stringContaining('“Rude” was not saved: That title is not allowed'),
      expect.stringContaining('“Ruder” was not saved: That todo is gone'),
    ])
    server.forbidden = []
    await tab.evaluate(`{
      const [retry, , , discard] = document.querySelectorAll("button")
      retry.click()
      discard.click()
    }`)
    await drained(tab)
    await eventually(tab, ALERTS, [])
    expect(server.applied).toEqual(['ann POST todo-1 Rude'])
  })

  test('an expired session pauses the edits, and the next sign-in sends them', async () => {
    const { server, tab } = await openApp()
    await tab.evaluate('signIn(""); add("a", "Tea")()')
    await eventually(tab, STATUS, 'paused')
    expect(server.applied).toEqual([])
    await tab.evaluate('signIn("ann"); signedIn.apply(() => true)()')
    await drained(tab)
    expect(server.applied).toEqual(['ann POST todo-1 Tea'])
  })

  test("one user's edits wait while another is signed in, and go out when she is back", async () => {
    const { server, open, tab } = await openApp()
    server.mode = 'down'
    await tab.evaluate('add("a", "Of Ann")(); saved.flush()')
    const bobs = await open('bob')
    await eventually(tab, 'document.cookie', 'session=bob')
    server.mode = 'up'
    await eventually(tab, `todos.retry()(); ${STATUS}`, 'paused')
    await bobs.evaluate('add("b", "Of Bob")()')
    await drained(bobs)
    expect(await bobs.evaluate('lists')).toEqual(['First', 'First,Of Bob'])

    await tab.reload()
    await eventually(tab, 'saved.ready.then(() => (todos.retry()(), todos.waiting.read().size))', 0)
    expect(server.applied).toEqual(['bob POST todo-1 Of Bob', 'ann POST todo-2 Of Ann'])
  })

  test('a read that is out during a sign-out in another tab brings nothing back', async () => {
    const { server, open, tab } = await openApp()
    const other = await open()
    server.rows.set('secret', { id: 'secret', title: 'Secret' })
    const deliver = await slowPoll(server, tab)
    await other.evaluate('saved.clear()')
    await eventually(tab, LIST, [])
    await deliver()
    expect(await tab.evaluate('todos.read().size')).toBe(0)
  })
}
