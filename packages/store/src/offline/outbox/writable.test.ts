import { describe, expect, it, vi } from 'vitest'
import { at, create, observe } from '../../index.ts'
import { table } from '../../table/index.ts'
import { outbox } from '../index.ts'
import { createApi, loadApp, openApp, retitle, todos } from '../test/outbox.ts'
import { loadTab, network, pass, settle, useBrowser } from '../test/tabs.ts'

useBrowser()

const titled = (id: string, before: string, after: string) => ({
  op: 'replace',
  path: [id, 'title'],
  before,
  after,
})

/** An app whose first edit is out, and whose others wait behind it. */
const withEdits = async (...reducers) => {
  const api = createApi()
  const app = await loadApp(api)
  for (const reducer of reducers) {
    app.editable.apply(reducer)()
    await settle()
  }
  return { api, app }
}

const add = (id: string) => (all) => all.with(id, { title: 'New' })
const remove = (id: string) => (all) => all.without(id)
const setDone = (done) => (all) => all.update('a', (todo) => ({ ...todo, done }))

describe('a writable', () => {
  it('sends each apply as its patches, through a part too', async () => {
    const { api, app } = await withEdits()
    at(at(app.editable, 'a'), 'title').apply(() => 'New')()
    await settle()
    expect(api.sent()).toEqual([[titled('a', 'A', 'New')]])
  })

  it('makes no edit of an apply that changes nothing', async () => {
    const { app } = await withEdits(retitle('a', 'A'))
    expect(app.waiting()).toEqual([])
  })

  it("shows observers the app's own reducer", async () => {
    const { app } = await withEdits()
    const names: string[] = []
    observe(app.editable, ({ reducer }) => names.push(reducer.name))()
    app.editable.apply(function clearAll() {
      return table()
    })()
    app.rename('a', 'New')
    expect(names).toEqual(['clearAll', 'rename'])
  })
})

describe('keys that are typed', () => {
  it('while a request is out go as one', async () => {
    const { api, app } = await withEdits(...['t', 'te', 'tea'].map((text) => retitle('a', text)))
    expect(app.waiting()).toHaveLength(2)
    await api.requests[0].accept()
    expect(api.sent()).toEqual([[titled('a', 'A', 't')], [titled('a', 't', 'tea')]])
  })

  it('are never merged into an edit that has been tried', async () => {
    const { api, app } = await withEdits(retitle('a', 't'))
    await api.requests[0].fail('Offline')
    app.type('a', 'te')
    await pass(1000)
    expect(api.requests[1].args).toEqual(api.requests[0].args)
  })

  it('are not merged into an edit that another tab has just claimed', async () => {
    const [when, api] = [create(() => false)(), createApi()]
    const typist = await loadApp(createApi(), { when: create(() => false)() })
    await loadApp(api, { when })
    typist.type('a', 't')
    await settle()
    network.isMuted = true
    when.apply(() => true)()
    await settle()
    typist.type('a', 'te')
    await settle()
    expect(typist.waiting().map(({ args }) => args)).toEqual([
      api.requests[0].args,
      [titled('a', 't', 'te')],
    ])
  })

  it('are not merged across an edit of another value', async () => {
    const { app } = await withEdits(
      add('c'),
      retitle('a', '1'),
      retitle('b', '2'),
      retitle('a', '3'),
    )
    expect(app.waiting()).toHaveLength(4)
  })

  it('as the page leaves are merged by whoever sends them', async () => {
    const { app } = await withEdits()
    for (const text of ['t', 'te', 'tea']) app.type('a', text)
    app.fire('pagehide')
    const api = createApi()
    await loadApp(api)
    expect(api.sent()).toEqual([[titled('a', 'A', 'tea')]])
  })
})

describe('a refused edit', () => {
  it('leaves the screen, and is kept through a reload with its reason', async () => {
    const { api, app } = await withEdits(retitle('a', 'Typed'))
    await api.requests[0].refuse({ field: 'title' })
    expect(app.title('a')).toBe('A')
    expect((await loadApp(createApi())).refused()).toMatchObject([
      { args: [titled('a', 'A', 'Typed')], reason: { field: 'title' } },
    ])
  })

  it('goes last under a new id when it is retried', async () => {
    const { api, app } = await withEdits(retitle('a', 'Typed'), add('c'))
    await api.requests[0].refuse('No')
    app.shown.retry(api.requests[0].id)()
    expect(app.title('a')).toBe('Typed')
    expect(app.refused()).toEqual([])
    await api.requests[1].accept()
    expect(api.requests[2].args).toEqual(api.requests[0].args)
    expect(api.requests[2].id).not.toBe(api.requests[0].id)
  })

  it.each([
    ['edits a field of', retitle('c', 'Typed')],
    ['moves', (all) => all.move('c', 0)],
  ])('stays refused when it is retried before the row that it %s', async (_, edit) => {
    const { api, app } = await withEdits(add('c'), edit)
    await api.requests[0].refuse('No')
    const [adding, later] = app.refused()
    app.shown.retry(later.id)()
    await settle()
    expect(api.requests).toHaveLength(1)
    expect(app.refused()[1]).toMatchObject({ id: later.id, reason: 'What it changes is not there' })

    for (const { id } of [adding, later]) app.shown.retry(id)()
    expect(app.refused()).toEqual([])
    expect(app.shown.read()).toEqual(edit(add('c')(todos())))
  })

  it.each([false, true])('is retried once by two tabs (one is leaving: %s)', async (leaves) => {
    const { api, app } = await withEdits(retitle('a', 'Typed'))
    await api.requests[0].refuse('No')
    const other = await loadApp(api)
    for (const tab of [app, other]) tab.shown.retry(api.requests[0].id)()
    await Promise.resolve()
    if (leaves) other.fire('pagehide')
    await settle()
    expect(app.waiting()).toHaveLength(1)
  })

  it('can be discarded', async () => {
    const { api, app } = await withEdits(retitle('a', 'Typed'))
    await api.requests[0].refuse('No')
    app.shown.discard(api.requests[0].id)()
    await settle()
    expect((await loadApp(createApi())).refused()).toEqual([])
  })

  const move = (id: string, index: number) => (all) => all.move(id, index)

  it.each([
    ['the same value', retitle('a', '1'), retitle('a', '2'), [titled('a', 'A', '2')]],
    ['another value', retitle('a', '1'), retitle('b', '2'), [titled('b', 'B', '2')]],
    ['its new field', setDone(true), setDone(false), [{ op: 'add', path: ['a', 'done'] }]],
    ['its whole row', retitle('a', '1'), remove('a'), [{ op: 'remove', before: { title: 'A' } }]],
    ['the row that it removed', remove('a'), add('a'), [titled('a', 'A', 'New')]],
  ])('hands its before to a later edit of %s', async (_, first, second, patches) => {
    const { api } = await withEdits(first, second)
    await api.requests[0].refuse('No')
    expect(api.requests[1].args).toMatchObject(patches)
  })

  it('hands its place to a later move of the row', async () => {
    const { api, app } = await withEdits()
    app.update((all) => ['c', 'd', 'e'].reduce((rows, id) => add(id)(rows), all))
    for (const index of [2, 4]) app.editable.apply(move('a', index))()
    await settle()
    await api.requests[0].refuse('No')
    expect(api.requests[1].args).toEqual([
      { op: 'move', path: ['a'], behind: 'e', wasBehind: null },
    ])
  })

  it('takes along the edits that need its row, and no other', async () => {
    const { api, app } = await withEdits(
      add('c'),
      retitle('c', '1'),
      retitle('a', '2'),
      remove('c'),
    )
    await api.requests[0].refuse('No')
    expect(app.refused().map(({ reason }) => reason)).toEqual(['No', 'No', 'No'])
    expect(app.waiting()).toMatchObject([{ args: [titled('a', 'A', '2')] }])
  })

  it('does so when it was made with define, too', async () => {
    const { api, app } = await withEdits()
    app.shown.define('add', add, api.send)('c')()
    app.type('c', 'Typed')
    app.rename('c', 'Sent as made')
    await settle()
    await api.requests[0].refuse('No')
    expect(app.refused().map(({ name }) => name)).toEqual(['add', 'edit'])
  })

  it('leaves nothing to send of an edit that only took it back', async () => {
    const { api, app } = await withEdits(retitle('a', '1'), retitle('a', 'A'))
    await api.requests[0].refuse('No')
    expect(app.waiting()).toEqual([])
  })
})

describe('isConfirmed', () => {
  const counting = async () => {
    const api = createApi()
    const tab = await loadTab({ count: 0, lastId: '' })
    const shown = outbox(tab.saved)()
    const increment = shown.define(
      'increment',
      () => (state) => ({ ...state, count: state.count + 1 }),
      api.send,
      { isConfirmed: (state, id) => state.lastId === id },
    )
    return { ...tab, api, shown, increment }
  }

  it('hides an edit from its echo on, in every tab, even once a later push has come', async () => {
    const app = await counting()
    app.increment()()
    await settle()
    app.update(() => ({ count: 1, lastId: app.api.requests[0].id }))
    expect(app.shown.read().count).toBe(1)
    app.update(() => ({ count: 2, lastId: 'theirs' }))
    expect(app.shown.read().count).toBe(2)
    await settle()
    expect((await counting()).shown.read().count).toBe(2)
    await app.api.requests[0].accept()
    expect(app.store.read().count).toBe(2)
  })

  it('does not keep an edit from being sent', async () => {
    const api = createApi()
    const app = await loadApp(api, { edit: { isConfirmed: () => true } })
    app.rename('a', 'New')
    await settle()
    expect(app.title('a')).toBe('A')
    expect(api.requests).toHaveLength(1)
  })
})

describe('an upgrade', () => {
  const upgraded = { version: 1, migrate: (state) => state }
  const leaveEdits = async () => {
    const api = createApi()
    const old = await loadApp(api)
    old.rename('a', 'Refused')
    old.rename('b', 'Waiting')
    await settle()
    await api.requests[0].refuse('No')
    return api.requests[1].id
  }

  it('takes waiting and refused edits through migrate, and keeps their ids', async () => {
    const id = await leaveEdits()
    const migrate = vi.fn(({ name, args }, from) => ({ name, args: [args[0], args[1] + from] }))
    const api = createApi()
    const app = await loadApp(api, { database: upgraded, migrate })
    expect(api.requests).toMatchObject([{ id, args: ['b', 'Waiting0'] }])
    expect(app.refused()).toMatchObject([{ args: ['a', 'Refused0'] }])
    await loadApp(api, { database: upgraded, migrate })
    expect(migrate).toHaveBeenCalledTimes(2)
  })

  it('that fails for the state drops no edit', async () => {
    await leaveEdits()
    const api = createApi()
    await loadApp(api, { database: { version: 1 } })
    expect(api.sent()).toEqual([['b', 'Waiting']])
  })

  it.each([() => JSON.parse(''), () => {}])(
    'keeps an edit that it cannot migrate',
    async (migrate) => {
      await leaveEdits()
      const api = createApi()
      const app = await loadApp(api, { database: upgraded, migrate })
      expect(app.waiting()).toMatchObject([
        { reason: 'This edit of version 0 could not be migrated' },
      ])
      expect(app.errors).toHaveLength(2)
      expect(api.requests).toEqual([])
    },
  )

  it('keeps an edit that an old tab makes before it has heard of it', async () => {
    const old = await loadApp(createApi())
    network.isMuted = true
    await loadApp(createApi(), { database: upgraded })
    old.rename('a', 'Late')
    await settle()
    expect(old.shown.status.read()).toBe('stopped')
    expect((await loadApp(createApi(), { database: upgraded })).title('a')).toBe('Late')
  })

  it('keeps an edit that an old page makes while it loads', async () => {
    const api = createApi()
    await loadApp(api, { database: upgraded })
    openApp(createApi()).rename('a', 'Early')
    await pass(1000)
    expect(api.sent()).toEqual([['a', 'Early']])
  })
})

describe('a wrong call is a TypeError', () => {
  const send = () => Promise.resolve()

  it.each<[string, (app) => unknown]>([
    ['saved must be the result of database', (app) => outbox(app.store)],
    ['options must be an object', (app) => outbox(app.saved, 1 as never)],
    ['when must be a store', (app) => outbox(app.saved, { when: true as never })],
    ['timeout must be a number', (app) => outbox(app.saved, { timeout: 0 })],
    ['migrate must be a function', (app) => outbox(app.saved, { migrate: 1 as never })],
    ['name must be a string', (app) => app.shown.define('', retitle, send)],
    ['reducer must be a function', (app) => app.shown.define('x', 1, send)],
    ['send must be a function', (app) => app.shown.writable('x')],
    ['isConfirmed must be a function', (app) => app.shown.writable('x', send, { isConfirmed: 1 })],
    ["id must be an edit's id", (app) => app.shown.retry(new Event('click'))],
    ['args.1 cannot be stored', (app) => app.shown.define('x', retitle, send)('a', String)],
    ['state.a.title cannot be stored', (app) => app.type('a', String)],
  ])('%s', async (message, call) => {
    const app = await loadApp(createApi())
    expect(() => call(app)).toThrow(TypeError)
    expect(() => call(app)).toThrow(message)
    expect(app.shown.read()).toEqual(todos())
  })
})

it('refuses a second outbox on one database', async () => {
  const app = await loadApp(createApi())
  expect(outbox(app.saved)).toThrow('has an outbox already')
})
