import { describe, expect, it, vi } from 'vitest'
import { withDefaults } from '../../persist/index.ts'
import {
  faults,
  loadTab,
  network,
  openTab,
  pass,
  recordsIn,
  refuseWrites,
  reopened,
  settle,
  storedText,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const toList = { version: 1, migrate: (name) => [name] }

describe('an upgrade', () => {
  it('runs once, however many tabs open', async () => {
    const old = await loadTab('Guest')
    old.update(() => 'Ada')
    await settle()
    const migrate = vi.fn(toList.migrate)
    const tabs = [1, 2, 3].map(() => openTab([], { version: 1, migrate }))
    await settle()
    expect(migrate.mock.calls).toEqual([['Ada', 0]])
    for (const { store } of tabs) expect(store.read()).toEqual(['Ada'])
  })

  it('stops a tab of the older version, and tells it', async () => {
    const old = await loadTab('Ada')
    await loadTab([], toList)
    expect(old.saved.status.read()).toBe('stopped')
    expect(old.errors).toEqual([Error('"app" holds version 1, newer than 0, so nothing is saved')])
    expect(old.store.read()).toBe('Ada')
  })

  it('keeps a page of the older version from loading or writing', async () => {
    await loadTab(['Ada'], toList)
    const old = openTab('Guest')
    old.update(() => 'Bea')
    await settle()
    expect(old.saved.status.read()).toBe('stopped')
    expect(await storedText()).not.toContain('Bea')
  })

  it("sets an older version's late patches aside", async () => {
    const old = await loadTab('Ada')
    network.isMuted = true
    await loadTab([], toList)
    old.update(() => 'Late')
    old.fire('pagehide')
    const tab = await loadTab([], toList)
    expect(tab.store.read()).toEqual(['Ada'])
    expect(String(tab.errors)).toContain('A tab of version 0 has written too late')
    expect(JSON.stringify(await recordsIn('aside'))).toContain('Late')
  })

  it('is whole or not at all', async () => {
    await loadTab('Ada')
    const before = await storedText()
    faults.onRequest = (store, method) => {
      if (store.name === 'head' && method === 'put') store.transaction.abort()
    }
    const tab = await loadTab([], toList)
    faults.onRequest = undefined
    expect(await storedText()).toBe(before)
    await pass(100)
    expect(tab.store.read()).toEqual(['Ada'])
  })

  it.each([
    ['no migrate', { version: 1 }],
    ['a migrate that throws', { version: 1, migrate: () => JSON.parse('') }],
    ['a migrate that gives nothing', { version: 1, migrate: () => {} }],
    ['a decode that throws', { decode: () => JSON.parse('') }],
  ])('sets the data aside until the next clear, with %s', async (_, options) => {
    await loadTab('Ada')
    const tab = await loadTab('Guest', options)
    expect(tab.store.read()).toBe('Guest')
    expect(tab.errors).toMatchObject([{ message: expect.stringContaining('was set aside') }])
    tab.update(() => 'Bea')
    await settle()
    expect(tab.saved.status.read()).toBe('saved')
    expect(JSON.stringify(await recordsIn('aside'))).toContain('Ada')
    await tab.saved.clear()
    expect(await storedText()).not.toContain('Ada')
  })
})

describe('decode and merge', () => {
  it('have what they change written before any patch', async () => {
    await loadTab({ name: 'Ada' })
    const tab = openTab({ name: '', view: { zoom: 1, grid: true } }, { merge: withDefaults })
    tab.update((state) => ({ ...state, view: { ...state.view, zoom: 2 } }))
    await settle()
    expect(await reopened({})).toEqual({ name: 'Ada', view: { zoom: 2, grid: true } })
  })

  it('run at the load only, and a copy is no reason to write', async () => {
    const other = await loadTab({ tags: ['a'] })
    const decode = vi.fn((state) => structuredClone(state))
    refuseWrites()
    const tab = await loadTab({ tags: [] }, { decode })
    faults.onRequest = undefined
    other.update(() => ({ tags: ['b'] }))
    await settle()
    expect(tab.store.read()).toEqual({ tags: ['b'] })
    expect(tab.errors).toEqual([])
    expect(decode).toHaveBeenCalledTimes(1)
  })
})

describe('adopt', () => {
  const giving = (state) => ({ adopt: vi.fn(() => Promise.resolve(state)) })

  it('gives a new database its first state, on which updates are replayed', async () => {
    const tab = openTab(0, giving(10))
    tab.update((count) => count + 1)
    await tab.saved.ready
    expect(tab.store.read()).toBe(11)
    expect(await reopened(0)).toBe(11)
  })

  it('goes through decode and merge', async () => {
    const tab = await loadTab({ a: 0, b: 0 }, { ...giving({ a: 1 }), merge: withDefaults })
    expect(tab.store.read()).toEqual({ a: 1, b: 0 })
  })

  it('is not asked again once it has found nothing, nor after a clear', async () => {
    const tab = await loadTab(0, giving(undefined))
    tab.saved.stop()
    const options = giving(10)
    await reopened(0, options)
    await tab.saved.clear()
    expect(await reopened(0, options)).toBe(0)
    expect(options.adopt).not.toHaveBeenCalled()
  })

  it('lets the first result that is stored win', async () => {
    let give!: (state: string) => void
    const slow = await loadTab('', { adopt: () => new Promise((resolve) => (give = resolve)) })
    await loadTab('', giving('Quick'))
    give('Slow')
    await settle()
    expect(slow.store.read()).toBe('Quick')
  })

  it('is asked again if it rejects', async () => {
    const { adopt } = giving(10)
    adopt.mockRejectedValueOnce(Error('Busy'))
    const tab = await loadTab(0, { adopt })
    expect(tab.saved.status.read()).toBe('failed')
    await pass(100)
    expect(tab.store.read()).toBe(10)
    expect(tab.errors).toEqual([Error('Busy')])
  })

  it('does not hold up a clear', async () => {
    const tab = await loadTab(0, { adopt: () => new Promise(() => {}) })
    await tab.saved.clear()
    expect(tab.saved.status.read()).toBe('saved')
  })
})
