import { describe, expect, it, vi } from 'vitest'
import { at, create, transaction } from '../../index.ts'
import { table } from '../../table/index.ts'
import { optimistic } from '../../workflow/index.ts'
import { database } from '../index.ts'
import {
  faults,
  loadTab,
  network,
  newPage,
  openChannels,
  openTab,
  recordsIn,
  reopened,
  settle,
  useBrowser,
} from '../test/tabs.ts'

useBrowser()

const rows = (count: number) =>
  table(Array.from({ length: count }, (_, at) => [`r${at}`, { title: `Row ${at}`, done: false }]))
const finish = (key: string) => (all) => all.update(key, (row) => ({ ...row, done: true }))
const append = (item) => (list) => [...list, item]

describe('saving', () => {
  it('opens with what the last visit left', async () => {
    const tab = await loadTab({ count: 0 })
    tab.update(() => ({ count: 1 }))
    await tab.saved.flush()
    expect(await reopened({ count: 0 })).toEqual({ count: 1 })
  })

  it('stores the first state, so that a later visit does not start from its own', async () => {
    await loadTab({ device: 'first' })
    expect(await reopened({ device: 'second' })).toEqual({ device: 'first' })
  })

  it('goes through loading, saved, saving, saved and stopped', async () => {
    const { saved, update } = openTab(0)
    const seen = [saved.status.read()]
    saved.status.subscribe((status) => seen.push(status))()
    await saved.ready
    update(() => 1)
    await saved.flush()
    saved.stop()
    expect(seen).toEqual(['loading', 'saved', 'saving', 'saved', 'stopped'])
  })

  it('writes one field of one row as just that, and reads nothing', async () => {
    const tab = await loadTab(rows(1000))
    const requests: unknown[] = []
    faults.onRequest = (_store, _method, value) => requests.push(value)
    tab.update(finish('r7'))
    await settle()
    expect(requests).toMatchObject([{ patches: [{ path: ['state', 'r7', 'done'], after: true }] }])
  })

  it('makes one write of a transaction, and none of one that is rolled back', async () => {
    const tab = await loadTab<number[]>([])
    transaction(() => [1, 2].forEach((item) => tab.update(append(item))))()
    await settle()
    const failing = transaction(() => {
      tab.update(append(3))
      throw Error('No')
    })
    expect(failing).toThrow('No')
    await settle()
    expect(await recordsIn('log')).toHaveLength(1)
    expect(await reopened([])).toEqual([1, 2])
  })

  it('writes nothing for an equal copy', async () => {
    const tab = await loadTab({ tags: ['a'] })
    tab.update(() => ({ tags: ['a'] }))
    await settle()
    expect(await recordsIn('log')).toEqual([])
    expect(tab.saved.status.read()).toBe('saved')
  })

  it('keeps the order of a table through adds, moves and removals', async () => {
    const tab = await loadTab(rows(4))
    tab.update((all) => all.with('new', all.get('r0')!).move('r3', 0).without('r1'))
    await settle()
    expect((await reopened(rows(0))).ids).toEqual(['r3', 'r0', 'r2', 'new'])
  })

  it('saves a state that becomes undefined', async () => {
    const tab = await loadTab<number | undefined>(1)
    tab.update(() => undefined)
    await settle()
    expect(await reopened(1)).toBeUndefined()
  })

  it('replays updates made while it loads, even those that did nothing to the defaults', async () => {
    await loadTab(['a', 'b'])
    const tab = openTab<string[]>([])
    tab.update((list) => (list.includes('a') ? list.filter((item) => item !== 'a') : list))
    tab.update(append('c'))
    await tab.saved.ready
    expect(tab.store.read()).toEqual(['b', 'c'])
    expect(await reopened([])).toEqual(['b', 'c'])
  })

  it('reports an update that throws in a replay, and passes over it', async () => {
    await loadTab(5)
    const tab = openTab(0)
    tab.update((count) => {
      if (count) throw Error('Not now')
      return 100
    })
    tab.update((count) => count + 1)
    await settle()
    expect(tab.store.read()).toBe(6)
    expect(tab.errors).toEqual([Error('Not now')])
  })

  it('reports a listener that throws at the load, and goes on', async () => {
    await loadTab(5)
    const tab = openTab(0)
    const stop = tab.store.subscribe(() => {
      stop()
      throw Error('Listener')
    })()
    await settle()
    expect(tab.errors).toMatchObject([{ name: 'AggregateError' }])
    expect(tab.saved.status.read()).toBe('saved')
  })
})

describe('tabs', () => {
  it('wakes only the row that another tab has changed', async () => {
    const [one, other] = [await loadTab(rows(50)), await loadTab(rows(0))]
    const woken: string[] = []
    for (const key of other.store.read().ids)
      at(other.store, key).subscribe(() => woken.push(key))()
    one.update(finish('r7'))
    await settle()
    expect(woken).toEqual(['r7'])
  })

  it('keeps the identity of a row that it has edited while another tab wrote', async () => {
    const [one, other] = [await loadTab(rows(3)), await loadTab(rows(0))]
    one.update(finish('r0'))
    other.update(finish('r1'))
    const row = other.store.read().get('r1')
    await settle()
    expect(other.store.read().get('r0')!.done).toBe(true)
    expect(other.store.read().get('r1')).toBe(row)
  })

  it.each([false, true])('counts each update of three tabs once (muted: %s)', async (isMuted) => {
    const tabs = [openTab<number[]>([]), openTab<number[]>([]), openTab<number[]>([])]
    network.isMuted = isMuted
    for (let item = 0; item < 300; item++) {
      tabs[item % 3]!.update(append(item))
      if (item % 4 === 0) await new Promise(setImmediate)
    }
    await settle()
    for (const tab of tabs) tab.fire('visibilitychange')
    await settle()
    const stored = await reopened<number[]>([])
    expect(stored.toSorted((a, b) => a - b)).toEqual([...Array(300).keys()])
    for (const tab of tabs) expect(tab.store.read()).toEqual(stored)
  })

  it('keeps databases of different names apart', async () => {
    const [one, other] = [await loadTab(0), await loadTab(0, { name: 'other' })]
    one.update(() => 1)
    await settle()
    expect(other.store.read()).toBe(0)
  })
})

describe('a part', () => {
  const attach = <S>(whole: S) => {
    newPage()
    const store = create(() => whole)()
    const saved = database(at(store, 'theme'), { name: 'app' })()
    return { store, saved }
  }

  it('is saved without the rest', async () => {
    const { store, saved } = attach({ theme: 'light', draft: '' })
    store.apply(() => ({ theme: 'dark', draft: 'Hello' }))()
    await saved.flush()
    expect(await reopened('')).toBe('dark')
  })

  it('gets the loaded state once its container comes', async () => {
    await loadTab('dark')
    const { store, saved } = attach(null)
    await saved.ready
    store.apply(() => ({ theme: 'light' }))()
    expect(store.read()).toEqual({ theme: 'dark' })
  })

  it('saves the value that its container brings to a new database', async () => {
    const { store, saved } = attach(null)
    await saved.ready
    store.apply(() => ({ theme: 'light' }))()
    await saved.flush()
    expect(await reopened('')).toBe('light')
  })
})

describe('stop', () => {
  it('writes what is unsaved, and nothing later', async () => {
    const tab = await loadTab(0)
    tab.update(() => 1)
    tab.saved.stop()
    tab.saved.stop()
    tab.update(() => 2)
    await tab.saved.flush()
    expect(await reopened(0)).toBe(1)
  })

  it('writes the transaction that it is called in', async () => {
    const tab = await loadTab(0)
    transaction(() => {
      tab.update(() => 1)
      tab.saved.stop()
    })()
    await settle()
    expect(await reopened(0)).toBe(1)
  })

  it('no longer follows other tabs, and lets go of its channel', async () => {
    const [one, other] = [await loadTab(0), await loadTab(0)]
    other.saved.stop()
    one.update(() => 1)
    await settle()
    expect(other.store.read()).toBe(0)
    expect(openChannels()).toBe(1)
  })

  it('neither loads nor saves if it comes before the load', async () => {
    await loadTab(5)
    const tab = openTab(0)
    tab.update((count) => count + 1)
    tab.saved.stop()
    await tab.saved.ready
    await settle()
    expect(tab.store.read()).toBe(1)
    expect(await reopened(0)).toBe(5)
  })
})

describe('with no IndexedDB', () => {
  it('works in memory in a page, and says so once', async () => {
    vi.stubGlobal('indexedDB', undefined)
    const tab = await loadTab(0)
    tab.update(() => 1)
    await tab.saved.flush()
    expect(tab.store.read()).toBe(1)
    expect(tab.saved.status.read()).toBe('stopped')
    expect(tab.errors.map(String)).toEqual(['Error: "app" is not saved: no IndexedDB'])
    await tab.saved.clear()
    expect(tab.store.read()).toBe(0)
  })

  it('does nothing on a server', async () => {
    vi.stubGlobal('indexedDB', undefined)
    const onError = vi.fn()
    const saved = database(create(() => 0)(), { name: 'app', onError })()
    await saved.ready
    expect(saved.status.read()).toBe('loading')
    expect(onError).not.toHaveBeenCalled()
    expect(openChannels()).toBe(0)
  })
})

describe('a wrong call', () => {
  const store = create(() => 0)()

  it.each([
    [undefined, 'options must be an object'],
    [{}, 'name must be a string'],
    [{ name: 'app', version: 1.5 }, 'version must be a whole number'],
    [{ name: 'app', adopt: 1 }, 'adopt must be a function'],
    [{ name: 'app', migrate: {} }, 'migrate must be a function'],
  ])('is a TypeError for the options %j', (options, message) => {
    expect(() => database(store, options as never)).toThrow(message)
  })

  it('is a TypeError for an optimistic store', () => {
    const shown = optimistic(store)().writable(() => Promise.resolve())
    expect(() => database(shown, { name: 'app' })).toThrow('the confirmed store')
  })

  it('throws inside a transaction', () => {
    expect(transaction(database(store, { name: 'app' }))).toThrow('inside a transaction')
  })
})
