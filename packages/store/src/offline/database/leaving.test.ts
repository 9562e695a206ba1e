import { describe, expect, it } from 'vitest'
import { table } from '../../table/index.ts'
import {
  faults,
  loadTab,
  localStorage,
  network,
  openChannels,
  pass,
  recordsIn,
  refuseWrites,
  reopened,
  settle,
  storedText,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const increment = (key: string) => (state) => ({ ...state, [key]: (state[key] ?? 0) + 1 })

describe('a page that leaves', () => {
  it('hands its updates to the browser before pagehide returns', async () => {
    const tab = await loadTab({})
    const methods: string[] = []
    faults.onRequest = (_store, method) => methods.push(method)
    tab.update(increment('a'))
    tab.fire('pagehide')
    expect(methods).toEqual(['add'])
    expect(await reopened({})).toEqual({ a: 1 })
  })

  it('writes an update that a later pagehide listener makes', async () => {
    const tab = await loadTab({})
    tab.fire('pagehide')
    tab.update(increment('a'))
    expect(await reopened({})).toEqual({ a: 1 })
  })

  it('does not repeat a write that was under way, over what another tab wrote next', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    one.update(() => ({ a: 'first' }))
    await Promise.resolve()
    other.update(() => ({ a: 'second' }))
    other.fire('pagehide')
    one.update(increment('b'))
    one.fire('pagehide')
    expect(await reopened({})).toEqual({ a: 'second', b: 1 })
  })

  it('keeps a write that was under way and had lost its place to another tab', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    other.update(increment('a'))
    one.update(increment('b'))
    await Promise.resolve()
    one.fire('pagehide')
    expect(await reopened({})).toEqual({ a: 1, b: 1 })
  })

  it('is seen by the other tabs', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    one.update(increment('a'))
    one.fire('pagehide')
    await pass(1000)
    expect(other.store.read()).toEqual({ a: 1 })
  })

  it('writes nothing if nothing waits, and closes its channel', async () => {
    const tab = await loadTab({})
    tab.fire('pagehide')
    expect(await recordsIn('log')).toEqual([])
    expect(openChannels()).toBe(0)
  })

  it('cannot bring back what was cleared without its knowing', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    network.isMuted = true
    await other.saved.clear()
    one.update(() => ({ secret: 'Old user' }))
    one.fire('pagehide')
    expect(await reopened({})).toEqual({})
    expect(await storedText()).not.toContain('Old user')
  })

  it('keeps a clear, and an update made after it', async () => {
    const tab = await loadTab({})
    tab.update(increment('old'))
    await settle()
    void tab.saved.clear()
    tab.update(increment('new'))
    tab.fire('pagehide')
    expect(await reopened({})).toEqual({ new: 1 })
  })
})

describe.each([
  ['pagehide', 'pageshow'],
  ['freeze', 'resume'],
])('after %s and %s', (leave, comeBack) => {
  it('a page has caught up, and has counted its own update once', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    one.update(increment('a'))
    one.fire(leave)
    await settle()
    other.update(increment('a'))
    await settle()
    one.fire(comeBack)
    await settle()
    expect(one.store.read()).toEqual({ a: 2 })
    expect(one.saved.status.read()).toBe('saved')
    expect(one.errors).toEqual([])
  })

  it('a page follows other tabs again', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    one.fire(leave)
    one.fire(comeBack)
    await settle()
    other.update(increment('a'))
    await settle()
    expect(one.store.read()).toEqual({ a: 1 })
  })
})

describe('where a leaving page can begin no transaction, as in WebKit', () => {
  /** Only what the page does in localStorage survives. */
  const leave = async (tab, lastAct: () => unknown) => {
    refuseWrites()
    lastAct()
    tab.fire('pagehide')
    faults.onRequest = (store) => store.transaction.abort()
    await settle()
    faults.onRequest = undefined
  }

  it('the next visit finds its updates, with rich values as they were', async () => {
    const values = {
      rows: table([[1, { at: new Date(5), tags: new Set(['a']) }]]),
      byKey: new Map([[1n, new Uint8Array([1, 2])]]),
      odd: [NaN, -0, undefined, null, ['Date', 1], JSON.parse('{ "__proto__": 1 }')],
    }
    const tab = await loadTab({})
    await leave(tab, () => tab.update(() => values))
    expect(await reopened({})).toEqual(values)
    expect(Object.keys(localStorage)).toEqual([])
  })

  it('a running tab finds them too', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    network.isMuted = true
    await leave(one, () => one.update(increment('a')))
    other.fire('storage', { key: Object.keys(localStorage)[0] })
    await settle()
    expect(other.store.read()).toEqual({ a: 1 })
  })

  it('a Blob waits for the page to come back', async () => {
    const tab = await loadTab<{ file?: Blob }>({})
    await leave(tab, () => tab.update(() => ({ file: new Blob(['Hello']) })))
    tab.fire('pageshow')
    await settle()
    expect((await reopened<{ file?: Blob }>({})).file?.size).toBe(5)
  })

  it('the next visit finishes its clear', async () => {
    const tab = await loadTab({})
    tab.update(() => ({ secret: 'Old user' }))
    await settle()
    faults.onRequest = (store) => store.transaction.abort()
    void tab.saved.clear().catch(() => {})
    await leave(tab, () => tab.update(increment('new')))
    expect(await reopened({})).toEqual({ new: 1 })
    expect(await storedText()).not.toContain('Old user')
  })

  it('a clear removes what it has left', async () => {
    const [one, other] = [await loadTab({}), await loadTab({})]
    network.isMuted = true
    await leave(one, () => one.update(increment('a')))
    await other.saved.clear()
    expect(Object.keys(localStorage)).toEqual([])
  })

  it.each(['{', '{ "writes": [["Function", "return 1"]] }'])(
    'the text %s is set aside',
    async (text) => {
      localStorage['carafe:app:' + 'x'.repeat(36)] = text
      const tab = await loadTab({})
      expect(String(tab.errors)).toContain('was set aside')
      expect(await recordsIn('aside')).toMatchObject([{ text }])
    },
  )
})
