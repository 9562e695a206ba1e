import { describe, expect, it, vi } from 'vitest'
import { create, transaction } from '../../index.ts'
import { outbox } from '../index.ts'
import { createApi, loadApp, openApp, retitle, todos } from '../test/outbox.ts'
import {
  crash,
  faults,
  loadTab,
  network,
  openTab,
  pass,
  refuseWrites,
  settle,
  storedText,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

/** An app whose one edit is on its way to the server. */
const sending = async (options?) => {
  const api = createApi()
  const app = await loadApp(api, options)
  app.rename('a', 'New')
  await settle()
  return { api, app, request: api.requests[0] }
}

describe('an edit', () => {
  it('shows at once, and reaches the confirmed state with its answer', async () => {
    const api = createApi()
    const app = await loadApp(api)
    app.rename('a', 'New')
    expect(app.title('a')).toBe('New')
    expect(app.waiting()).toMatchObject([
      { name: 'rename', args: ['a', 'New'], madeAt: Date.now() },
    ])
    await settle()
    expect(app.store.read()).toEqual(todos())
    await api.requests[0].accept()
    expect(app.store.read().get('a')).toEqual({ title: 'New' })
    expect(app.waiting()).toEqual([])
  })

  it('is sent with its id, the confirmed state, and itself on that', async () => {
    const { app, request } = await sending()
    expect(request.id).toBe(app.waiting()[0]!.id)
    expect(request.before).toBe(app.store.read())
    expect(request.after).toEqual(retitle('a', 'New')(todos()))
  })

  it('is stored and claimed in one write, which flush covers', async () => {
    const app = await loadApp(createApi())
    const methods: string[] = []
    faults.onRequest = (_store, method) => methods.push(method)
    app.rename('a', 'New')
    await app.saved.flush()
    expect(methods).toEqual(['add'])
    expect(app.waiting()).toMatchObject([{ tries: 1 }])
  })

  it('waits for the answer to the one before', async () => {
    const { api, app, request } = await sending()
    app.rename('b', 'Next')
    await settle()
    expect(api.requests).toHaveLength(1)
    await request.accept()
    expect(api.requests[1].before.get('a')).toEqual({ title: 'New' })
  })

  it('made while the database loads goes after those that are stored', async () => {
    const first = await sending()
    first.app.fire('pagehide')
    const api = createApi()
    const app = openApp(api)
    app.rename('b', 'Early')
    expect(app.shown.status.read()).toBe('loading')
    await settle()
    expect(api.sent()).toEqual([['a', 'New']])
    expect(app.waiting().map(({ args }) => args[1])).toEqual(['New', 'Early'])
  })

  it('in a transaction that rolls back never existed', async () => {
    const api = createApi()
    const app = await loadApp(api)
    const failing = transaction(() => {
      app.rename('a', 'Never')
      throw Error('No')
    })
    expect(failing).toThrow('No')
    await settle()
    expect(app.title('a')).toBe('A')
    expect(api.requests).toEqual([])
    expect(await storedText()).not.toContain('Never')
  })

  it('is not sent until it is stored', async () => {
    const api = createApi()
    const app = await loadApp(api)
    refuseWrites()
    app.rename('a', 'New')
    await pass(100)
    expect(api.requests).toEqual([])
    faults.onRequest = undefined
    await pass(200)
    expect(api.sent()).toEqual([['a', 'New']])
  })

  it('is stored by a leaving page even if the state cannot be', async () => {
    const app = await loadApp(createApi())
    app.update((all) => all.with('c', { title: String as never }))
    app.rename('a', 'New')
    app.fire('pagehide')
    expect((await loadApp(createApi())).title('a')).toBe('New')
  })

  it('that is discarded leaves the screen, and its request is aborted', async () => {
    const { app, request } = await sending()
    app.shown.discard(request.id)()
    expect(app.title('a')).toBe('A')
    expect(request.signal.aborted).toBe(true)
    await request.accept()
    expect(app.store.read()).toEqual(todos())
  })
})

describe('a result', () => {
  it('replaces the edit in one commit and one write, in every tab', async () => {
    const { app, request } = await sending()
    const other = await loadApp(createApi())
    const seen: unknown[] = []
    for (const tab of [app, other]) tab.shown.subscribe(() => seen.push(tab.title('a')))()
    const writes: unknown[] = []
    faults.onRequest = (_store, method) => method === 'add' && writes.push(method)
    await request.accept(retitle('a', 'Trimmed'))
    expect(seen).toEqual(['Trimmed', 'Trimmed'])
    expect(writes).toHaveLength(1)
  })

  it.each([
    ['is no function', { ok: true }],
    ['throws', () => JSON.parse('')],
    ['gives nothing', () => {}],
    ['gives what cannot be stored', (all) => all.with('a', { title: String })],
  ])('that %s is reported, and the edit counts as accepted', async (_, result) => {
    const { api, app, request } = await sending()
    await request.accept(result)
    await pass(60_000)
    expect(app.errors).toHaveLength(1)
    expect(app.store.read().get('a')).toEqual({ title: 'New' })
    expect(api.requests).toHaveLength(1)
  })
})

describe('a try that fails', () => {
  it('is repeated with the same id, after a growing pause', async () => {
    const { api, app, request } = await sending()
    await request.fail(Error('The server said 500'))
    expect(app.waiting()).toMatchObject([{ tries: 1, reason: 'The server said 500' }])
    expect(app.shown.status.read()).toBe('retrying')
    await pass(1000)
    await api.requests[1].fail({ status: 503 })
    expect(app.waiting()).toMatchObject([{ tries: 2, reason: { status: 503 } }])
    await pass(1000)
    expect(api.requests).toHaveLength(2)
    await pass(1000)
    expect(api.requests.map(({ id }) => id)).toEqual([request.id, request.id, request.id])
  })

  it('is repeated for ever, with a pause of 30 seconds at most', async () => {
    const { api } = await sending()
    for (let tries = 0; tries < 40; tries++) {
      await api.requests[tries].fail(undefined)
      await pass(30_000)
    }
    expect(api.requests).toHaveLength(41)
  })

  it('is repeated if send throws before it returns', async () => {
    const send = vi.fn(() => JSON.parse(''))
    const app = await loadApp({ send })
    app.rename('a', 'New')
    await pass(1000)
    expect(send).toHaveBeenCalledTimes(2)
  })

  it.each([
    ['the browser comes online', (app) => app.fire('online')],
    ['retry is run', (app) => app.shown.retry()()],
    ['when turns true', (_, when) => [false, true].forEach((holds) => when.apply(() => holds)())],
  ])('is repeated at once when %s', async (_, act) => {
    const when = create(() => true)()
    const { api, app, request } = await sending({ when })
    await request.fail(new (class Oddity {})())
    act(app, when)
    await settle()
    expect(api.requests).toHaveLength(2)
  })

  it('by timing out is aborted, and its late answer still counts', async () => {
    const { api, app, request } = await sending({ timeout: 5000 })
    await pass(5000)
    expect(request.signal.reason).toMatchObject({ name: 'TimeoutError' })
    expect(app.waiting()).toMatchObject([{ reason: 'No answer within 5000 ms' }])
    await pass(1000)
    await request.accept()
    expect(app.waiting()).toEqual([])
    expect(api.requests[1].signal.aborted).toBe(true)
  })
})

describe('when', () => {
  it('holds edits back until it is true', async () => {
    const when = create(() => false)()
    const { api, app } = await sending({ when })
    expect(app.shown.status.read()).toBe('paused')
    expect(api.requests).toEqual([])
    when.apply(() => true)()
    await settle()
    expect(app.shown.status.read()).toBe('sending')
    await api.requests[0].accept()
    expect(app.shown.status.read()).toBe('idle')
  })

  it('is asked again once the claim is stored, and another tab may then send', async () => {
    const when = create(() => true)()
    const [mine, theirs] = [createApi(), createApi()]
    const app = await loadApp(mine, { when })
    await loadApp(theirs)
    app.rename('a', 'New')
    await Promise.resolve()
    when.apply(() => false)()
    await settle()
    expect(mine.requests).toEqual([])
    expect(theirs.requests).toHaveLength(1)
  })
})

describe('tabs', () => {
  it('show all waiting edits in one order, and only one sends', async () => {
    const api = createApi()
    const [one, other] = [await loadApp(api), await loadApp(api)]
    one.rename('a', 'One')
    other.rename('a', 'Other')
    await settle()
    expect(other.waiting()).toEqual(one.waiting())
    expect([one.title('a'), other.title('a')]).toEqual(['Other', 'Other'])
    expect(api.requests).toHaveLength(1)
  })

  it.each(['pagehide', 'freeze'])(
    'take over at once after the sender has had %s',
    async (event) => {
      const { app, request } = await sending()
      const api = createApi()
      await loadApp(api)
      app.fire(event)
      await settle()
      expect(api.requests).toMatchObject([{ id: request.id }])
    },
  )

  it('take over at once from a page that left before it knew of its claim', async () => {
    const app = await loadApp(createApi())
    app.rename('a', 'New')
    await Promise.resolve()
    app.fire('pagehide')
    const api = createApi()
    await loadApp(api)
    expect(api.sent()).toEqual([['a', 'New']])
  })

  it('take over from a crashed sender after the time-out', async () => {
    await sending({ database: { name: 'app#1' } })
    crash('app#1')
    const api = createApi()
    await loadApp(api)
    await pass(29_999)
    expect(api.requests).toEqual([])
    await pass(1)
    expect(api.requests).toHaveLength(1)
  })

  it('do not wait for a claim from before the clock was put back', async () => {
    await sending()
    vi.setSystemTime(Date.now() - 3_600_000)
    const api = createApi()
    await loadApp(api)
    expect(api.requests).toHaveLength(1)
  })

  it('with no outbox keep the edits, through a fold too', async () => {
    const { app } = await sending()
    app.fire('pagehide')
    const plain = await loadTab(todos())
    plain.update(retitle('b', 'x'.repeat(50_000)))
    await settle()
    expect((await loadApp(createApi())).title('a')).toBe('New')
  })
})

it('keeps an edit that is not defined, which holds up the queue until it is', async () => {
  const { app } = await sending()
  app.fire('pagehide')
  const api = createApi()
  const shown = outbox(openTab(todos()).saved)()
  shown.define('other', retitle, api.send)('b', 'Next')()
  await settle()
  expect([...shown.waiting.read().values()][0]!.reason).toContain('No edit named "rename"')
  expect(shown.status.read()).toBe('paused')
  expect(api.requests).toEqual([])
  shown.define('rename', retitle, api.send)
  expect(shown.read().get('a')).toEqual({ title: 'New' })
  await settle()
  expect(api.sent()).toEqual([['a', 'New']])
})

describe("the database's", () => {
  it('clear drops waiting and refused edits in every tab, and aborts the send', async () => {
    const { api, app, request } = await sending()
    await request.refuse('No')
    app.rename('b', 'Secret')
    const other = await loadApp(createApi())
    await other.saved.clear()
    await settle()
    expect([...app.waiting(), ...app.refused()]).toEqual([])
    expect(api.requests[1].signal.aborted).toBe(true)
    await api.requests[1].accept()
    expect(app.shown.read()).toEqual(todos())
    expect(await storedText()).not.toContain('Secret')
  })

  it('stop stops the outbox, and leaves its edits to the next one', async () => {
    const { app, request } = await sending()
    app.saved.stop()
    expect(app.shown.status.read()).toBe('stopped')
    expect(request.signal.aborted).toBe(true)
    expect(() => app.rename('b', 'Late')).toThrow('The outbox has stopped')
    const api = createApi()
    await loadApp(api)
    expect(api.sent()).toEqual([['a', 'New']])
  })

  it('stop leaves the screen as it is, whatever other tabs settle', async () => {
    const api = createApi()
    const other = await loadApp(api)
    const app = await loadApp(createApi())
    other.rename('a', 'New')
    await settle()
    network.isMuted = true
    await api.requests[0].accept()
    app.saved.stop()
    await settle()
    expect(app.title('a')).toBe('New')
  })

  it('stop keeps an edit that was made before the load', async () => {
    const app = openApp(createApi())
    app.rename('a', 'New')
    app.saved.stop()
    await settle()
    expect((await loadApp(createApi())).title('a')).toBe('New')
  })
})

describe('with no IndexedDB', () => {
  it('a page sends from memory', async () => {
    vi.stubGlobal('indexedDB', undefined)
    const { app, request } = await sending()
    await request.accept()
    expect(app.store.read().get('a')).toEqual({ title: 'New' })
    expect(app.shown.status.read()).toBe('idle')
  })

  it('a server sends nothing', async () => {
    vi.stubGlobal('indexedDB', undefined)
    const api = createApi()
    const app = openApp(api)
    vi.stubGlobal('window', undefined)
    vi.stubGlobal('document', undefined)
    app.rename('a', 'New')
    await settle()
    expect(api.requests).toEqual([])
  })
})
