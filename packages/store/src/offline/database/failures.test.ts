import { describe, expect, it, vi } from 'vitest'
import { table } from '../../table/index.ts'
import {
  answerTo,
  connections,
  faults,
  inStore,
  loadTab,
  loseConnections,
  openTab,
  pass,
  recordsIn,
  refuseWrites,
  reopened,
  settle,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const increment = (count: number) => count + 1

describe('a write that fails', () => {
  it('is reported once, and tried again after a pause', async () => {
    const tab = await loadTab(0)
    refuseWrites()
    tab.update(increment)
    await pass(100)
    expect(tab.saved.status.read()).toBe('failed')
    expect(tab.errors).toMatchObject([{ name: 'QuotaExceededError' }])
    faults.onRequest = undefined
    await pass(200)
    expect(tab.saved.status.read()).toBe('saved')
    expect(await reopened(0)).toBe(1)
  })

  it('is tried again by flush, which never rejects', async () => {
    const tab = await loadTab(0)
    refuseWrites()
    tab.update(increment)
    await tab.saved.flush()
    faults.onRequest = undefined
    await tab.saved.flush()
    expect(await reopened(0)).toBe(1)
  })

  it('gives an error for a transaction that is aborted without one', async () => {
    const tab = await loadTab(0)
    faults.onRequest = (store) => {
      faults.onRequest = undefined
      store.transaction.abort()
    }
    tab.update(increment)
    await pass(100)
    expect(tab.errors).toEqual([Error('The transaction was aborted')])
    expect(await reopened(0)).toBe(1)
  })

  it('is replayed on what another tab writes meanwhile', async () => {
    const [one, other] = [await loadTab(0), await loadTab(0)]
    refuseWrites()
    one.update(increment)
    await settle()
    faults.onRequest = undefined
    other.update(increment)
    await settle()
    expect(await reopened(0)).toBe(2)
  })

  it('becomes one diff past 1,000 updates, and the later write wins', async () => {
    const start = { count: 0, name: '' }
    const [one, other] = [await loadTab(start), await loadTab(start)]
    refuseWrites()
    for (let at = 0; at < 1001; at++) one.update((state) => ({ ...state, count: state.count + 1 }))
    await settle()
    faults.onRequest = undefined
    other.update(() => ({ count: 5, name: 'Kept' }))
    await settle()
    expect(await reopened(start)).toEqual({ count: 1001, name: 'Kept' })
  })

  it('is given up after stop', async () => {
    const tab = await loadTab(0)
    refuseWrites()
    tab.update(increment)
    tab.saved.stop()
    await settle()
    expect(tab.errors[0]).toMatchObject({ name: 'QuotaExceededError' })
    expect(vi.getTimerCount()).toBe(0)
  })
})

describe('a lost connection', () => {
  it('is made again when the browser has closed it', async () => {
    const tab = await loadTab(0)
    loseConnections()
    await settle()
    tab.update(increment)
    await settle()
    expect(await reopened(0)).toBe(1)
  })

  it('is made again when it has closed without a word', async () => {
    const tab = await loadTab(0)
    connections[0]!.close()
    tab.update(increment)
    await pass(100)
    expect(tab.errors).toMatchObject([{ name: 'InvalidStateError' }])
    expect(await reopened(0)).toBe(1)
  })
})

it('resolves ready after a failed read, and loads later', async () => {
  await loadTab(5)
  faults.onRequest = (store) => store.transaction.abort()
  const tab = openTab(0)
  tab.update(increment)
  await tab.saved.ready
  expect(tab.saved.status.read()).toBe('failed')
  faults.onRequest = undefined
  await pass(100)
  expect(tab.store.read()).toBe(6)
})

it('refuses a value that cannot be stored, and saves the rest once it has gone', async () => {
  const tab = await loadTab<object>({})
  tab.update(() => ({ name: 'Kept', onDone() {} }))
  await settle()
  expect(tab.errors).toEqual([TypeError('state.onDone cannot be stored: it is a function')])
  tab.update((state) => ({ ...state, onDone: undefined }))
  await settle()
  expect(await reopened({})).toEqual({ name: 'Kept' })
})

it('stops at a layout of a later release of Carafe', async () => {
  const tab = await loadTab(0)
  ;(await answerTo(indexedDB.open('carafe:app', 2))).close()
  await settle()
  expect(tab.saved.status.read()).toBe('stopped')
  expect(tab.errors).toMatchObject([{ name: 'VersionError' }])
})

describe('damaged records', () => {
  const rows = table(Array.from({ length: 50 }, (_, at) => [at, at]))
  const stored = async () => {
    const tab = await loadTab({ rows, count: 0 })
    tab.update((state) => ({ ...state, count: 1 }))
    tab.saved.stop()
    await settle()
  }
  const defaults = { rows: table(), count: -1 }
  const entry = async () => (await recordsIn('log'))[0]

  it.each([
    ['a foreign entry', () => inStore('log', (log) => log.add({ hello: 'world' }))],
    ['an entry under a foreign key', () => inStore('log', (log) => log.add({ seq: 'x' }))],
    ['a foreign chunk', () => inStore('chunks', (chunks) => chunks.put('Hello', 'x'))],
    [
      'an entry with a malformed patch',
      async () => {
        const { epoch } = await entry()
        const patches = [{ op: 'eat', path: ['state'] }]
        await inStore('log', (log) => log.add({ epoch, version: 0, size: 1, slots: [], patches }))
      },
    ],
  ])('sets %s aside, and keeps the state', async (_, damage) => {
    await stored()
    await damage()
    const tab = await loadTab(defaults)
    expect(tab.store.read()).toEqual({ rows, count: 1 })
    expect(tab.errors).toMatchObject([{ message: expect.stringContaining('was set aside') }])
    expect(await recordsIn('aside')).toHaveLength(1)
    expect((await loadTab(defaults)).errors).toEqual([])
  })

  const deleteChunk = (number: number) => async () => {
    const [{ id }] = await recordsIn('head')
    await inStore('chunks', (chunks) => chunks.delete([id, number]))
  }

  it.each([
    ['a foreign head', () => inStore('head', (head) => head.put('Hello', 0))],
    ['no head', () => inStore('head', (head) => head.clear())],
    ['no state', deleteChunk(1)],
    ['a table that lacks rows', deleteChunk(2)],
  ])('sets all aside for %s, and goes on saving', async (_, damage) => {
    await stored()
    await damage()
    const records = { chunks: await recordsIn('chunks'), log: await recordsIn('log') }
    const tab = await loadTab(defaults)
    expect(tab.store.read()).toEqual(defaults)
    expect(tab.errors).toHaveLength(1)
    expect(await recordsIn('aside')).toMatchObject([records])
    tab.update((state) => ({ ...state, count: 7 }))
    await settle()
    expect((await reopened(defaults)).count).toBe(7)
  })

  it('lets a running tab put back what it knows', async () => {
    await stored()
    const tab = await loadTab(defaults)
    await inStore('head', (head) => head.clear())
    tab.fire('visibilitychange')
    await settle()
    expect(await reopened(defaults)).toEqual({ rows, count: 1 })
  })
})

it('connects through a new frame where the document can no longer connect, as in WebKit', async () => {
  const tab = await loadTab(0)
  const frame = { contentWindow: { indexedDB }, style: {}, remove() {} }
  Object.assign(document, {
    createElement: () => frame,
    documentElement: { appendChild: () => frame },
  })
  vi.stubGlobal('indexedDB', {
    open: () => {
      const request = { error: new DOMException('Connection lost', 'UnknownError') }
      setImmediate(() => request.onerror())
      return request
    },
  })
  loseConnections()
  tab.update(increment)
  await pass(1000)
  await pass(1000)
  vi.stubGlobal('indexedDB', frame.contentWindow.indexedDB)
  expect(await reopened(0)).toBe(1)
})
