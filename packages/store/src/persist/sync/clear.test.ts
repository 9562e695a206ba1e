import superjson from 'superjson'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { at, create, observe, transaction } from '../../index.ts'
import { persist } from '../index.ts'
import { table } from '../../table/index.ts'
import { add, delayed, fail, memory, open, saved, set, tick } from '../test/storage.ts'

const everything = (disk) => JSON.stringify(disk.items)
const reopened = (disk, options) => open([], { ...disk }, options).store.read()

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

test('the store goes to its creation state at once, then onClear runs, and saving goes on', async () => {
  const disk = memory({ app: saved(['token']) })
  const seen = []
  const { store, clear, errors } = open([], disk, { onClear: () => seen.push(store.read()) })
  const cleared = clear()
  expect([store.read(), seen]).toEqual([[], [[]]])
  await cleared
  expect(everything(disk)).not.toContain('token')
  add(store, 'next')
  expect([reopened(disk), seen.length, errors]).toEqual([['next'], 1, []])
})

test('a store that was created from the data of a user goes to `defaults`, after a reload too', async () => {
  const disk = memory()
  const options = { defaults: () => ({ user: null }) }
  const { store, clear } = open({ user: 'ann' }, disk, options)
  await clear()
  expect([store.read(), everything(disk).includes('ann')]).toEqual([{ user: null }, false])
  expect(open({ user: 'ann' }, disk, options).store.read()).toEqual({ user: null })
})

test('a cleared key opens as the defaults of the day, with no migrate or decode', async () => {
  const disk = memory()
  await open(null, disk).clear()
  const { store, errors } = open('new', { ...disk }, { version: 1, decode: fail('no user') })
  expect([store.read(), errors]).toEqual(['new', []])
})

test('the last of two quick updates does not land after it', async () => {
  const disk = memory()
  const storage = delayed(disk)
  const { store, clear } = open([], storage)
  await storage.settle()
  add(store, 'token')
  add(store, 'second token')
  const cleared = clear().then(() => everything(disk))
  await storage.settle()
  expect(await cleared).not.toContain('token')
  expect([store.read(), reopened(disk)]).toEqual([[], []])
})

test('a throttled update is dropped', async () => {
  const disk = memory()
  const { store, clear, flush } = open([], disk, { throttle: 60_000 })
  add(store, 'token')
  await clear()
  await flush()
  expect(disk.writes.join()).not.toContain('token')
})

test.each([
  ['a state', saved(['token'])],
  ['a newer version', saved(['token'], 9)],
  ['unreadable text', 'token'],
])('while %s is loading, it is never shown, and later updates are saved', async (_, text) => {
  const disk = memory({ app: text })
  const storage = delayed(disk)
  const { store, clear, flush, ready, status } = open([], storage)
  const seen = []
  add(store, 'early token')
  store.subscribe((state) => seen.push(state))()
  const cleared = clear()
  add(store, 'next')
  const flushed = flush().then(() => reopened(disk))
  await Promise.all([storage.settle(), cleared, ready])
  expect([seen, await flushed, status.read()]).toEqual([[[], ['next']], ['next'], 'saved'])
  expect(everything(disk)).not.toContain('token')
})

test.each([
  ['stop', saved(['token']), (app) => app.stop()],
  ['a newer version', saved(['token'], 9), () => {}],
])('it works after %s, and saving stays off', async (_, text, end) => {
  const disk = memory({ app: text })
  const onClear = vi.fn()
  const app = open([], disk, { onClear })
  add(app.store, 'token')
  end(app)
  await tick()
  await app.clear()
  expect([app.store.read(), onClear.mock.calls.length]).toEqual([[], 1])
  add(app.store, 'unsaved')
  await app.flush()
  expect([reopened(disk), app.status.read()]).toEqual([[], 'stopped'])
})

test('it works where the key cannot be read', async () => {
  const disk = memory({ app: saved(['token']) })
  const getItem = (key) => (key === 'app' ? fail('corrupt')() : null)
  await open([], { ...disk, getItem }).clear()
  expect(reopened(disk)).toEqual([])
})

test('a link that attaches during the clear of a stopped one never shows the old state', async () => {
  const storage = delayed(memory({ app: saved(['token']) }))
  const first = open([], storage)
  first.stop()
  const cleared = first.clear()
  const { store } = open([], storage)
  const seen = []
  store.subscribe((state) => seen.push(state))()
  await Promise.all([storage.settle(), cleared])
  expect(seen).toEqual([])
})

test('clearing the key of an earlier user leaves the store to the present one', async () => {
  const storage = memory({ ann: saved(['tea']), bob: saved(['jam']) })
  const store = create(() => [])()
  const ann = persist(store, { key: 'ann', storage, onClear: fail('not this store') })()
  ann.stop()
  persist(store, { key: 'bob', storage })()
  await ann.clear()
  expect([store.read(), everything(storage).includes('tea')]).toEqual([['jam'], false])
})

describe('copies', () => {
  const copies = { 'app.unreadable': 'a', 'app.unreadable.1': 'b', 'app.unreadable.2': 'a' }

  test('are removed, and other keys stay', async () => {
    const disk = memory({ ...copies, app: 'broken', 'app.overwritten': 'c', apple: 'd' })
    const { store, clear } = open([], disk)
    await clear()
    add(store, 1)
    expect(Object.keys(disk.items).sort()).toEqual(['app', 'apple'])
  })

  test('stay where there is no removeItem', async () => {
    const disk = memory({ ...copies, app: saved(['token']) })
    await open([], { ...disk, removeItem: undefined }).clear()
    expect([disk.items, reopened(disk)]).toMatchObject([copies, []])
  })

  test('that cannot be removed reject it, but the key is cleared', async () => {
    const disk = memory({ ...copies, app: saved(['token']) })
    const onError = vi.fn(() => void clear().catch(() => {}))
    const { clear } = open([], { ...disk, removeItem: fail('refused') }, { onError })
    await expect(clear()).rejects.toThrow('refused')
    // The second report is of the one try that follows at once.
    expect([reopened(disk), onError.mock.calls.length]).toEqual([[], 2])
  })

  test('that could not be removed are tried again by each write, while saving goes on', async () => {
    const disk = memory({ ...copies, app: saved(['token']) })
    const refusing = vi.spyOn(disk, 'removeItem').mockImplementation(fail('refused'))
    const { store, clear, flush, status } = open([], disk)
    await expect(clear()).rejects.toThrow('refused')
    add(store, 'next')
    expect([status.read(), reopened(disk)]).toEqual(['failed', ['next']])
    refusing.mockRestore()
    await flush()
    expect([status.read(), reopened(disk)]).toEqual(['saved', ['next']])
    expect(Object.keys(disk.items).sort()).toEqual(['app'])
  })

  test('are tried again without loss in a storage that ignores its key', async () => {
    let file = saved(['token'])
    const removeItem = vi.fn(fail('refused'))
    const storage = { getItem: () => file, setItem: (_, text) => (file = text), removeItem }
    const { store, clear, flush } = open([], storage)
    await expect(clear()).rejects.toThrow('refused')
    add(store, 'next')
    removeItem.mockImplementation(() => (file = undefined))
    await flush()
    expect(reopened(storage)).toEqual(['next'])
  })

  test('are not made of an unreadable text that onError clears', async () => {
    const disk = memory({ app: 'token' })
    const storage = delayed(disk)
    const { clear } = open([], storage, { onError: () => void clear() })
    await storage.settle()
    expect(everything(disk)).not.toContain('token')
  })
})

test.each([true, false])('a storage that ignores its key works (removeItem: %s)', async (has) => {
  let file = saved(['token'])
  const storage = {
    getItem: () => file,
    setItem: (_, text) => (file = text),
    ...(has && { removeItem: () => (file = undefined) }),
  }
  const [here, there] = [open([], storage), open([], { ...storage })]
  await here.clear()
  add(there.store, 'made before it knew')
  add(there.store, 'next')
  expect([reopened(storage), here.errors, there.errors]).toEqual([['next'], [], []])
})

describe('when the storage refuses', () => {
  const setUp = (more) => {
    const disk = memory({ app: saved(['token']) })
    const storage = { ...disk, subscribe: undefined, ...more }
    const refusing = vi.spyOn(storage, 'setItem').mockImplementation(fail('refused'))
    return { disk, refusing, ...open([], storage) }
  }

  test('it rejects, and removes the key if it can', async () => {
    const { disk, store, clear, status, errors } = setUp()
    await expect(clear()).rejects.toThrow('refused')
    expect([store.read(), disk.items, status.read(), errors.length]).toEqual([[], {}, 'failed', 1])
  })

  test('the old state is not loaded again, and the next update makes the clear', async () => {
    const { disk, store, clear, refusing, status } = setUp({ removeItem: undefined })
    const other = open([], disk)
    await expect(clear()).rejects.toThrow('refused')
    add(other.store, 'another token')
    refusing.mockRestore()
    add(store, 'next')
    for (const state of [store.read(), other.store.read()]) expect(state).toEqual(['next'])
    expect(status.read()).toBe('saved')
  })

  test('a later try spares the next user, if another tab has cleared meanwhile', async () => {
    const { disk, store, clear, flush, refusing } = setUp()
    await expect(clear()).rejects.toThrow('refused')
    await new Promise((resolve) => setTimeout(resolve, 5))
    const other = open([], disk)
    await other.clear()
    add(other.store, 'next')
    refusing.mockRestore()
    await flush()
    expect([store.read(), reopened(disk)]).toEqual([['next'], ['next']])
  })

  test('a refused lock is tried again too', async () => {
    const disk = memory()
    await open([], disk).clear()
    const withLock = vi.fn(async (_, work) => work())
    const { store, clear, flush } = open([], { ...disk, withLock })
    add(store, 'token')
    await flush()
    withLock.mockRejectedValueOnce(Error('timeout'))
    await expect(clear()).rejects.toThrow('timeout')
    await flush()
    expect([store.read(), reopened(disk)]).toEqual([[], []])
  })
})

test('defaults that throw reject it, and change nothing', async () => {
  const disk = memory({ app: saved(['token']) })
  const { store, clear } = open([], disk, { defaults: fail('broken') })
  await expect(clear()).rejects.toThrow('broken')
  expect([store.read(), disk.writes]).toEqual([['token'], []])
})

test('an onClear that throws is reported, and the clear goes on', async () => {
  const disk = memory({ app: saved(['token']) })
  const { clear, errors } = open([], disk, { onClear: fail('broken') })
  await clear()
  expect([reopened(disk), errors.map(String)]).toEqual([[], ['Error: broken']])
})

test('inside a transaction it waits for the end, so no rollback brings the state back', async () => {
  const disk = memory({ app: saved(['token']) })
  const { store, clear } = open([], disk)
  let cleared
  expect(transaction(() => ((cleared = clear()), fail('undo')()))).toThrow('undo')
  await cleared
  transaction(() => (add(store, 'token'), void (cleared = clear())))()
  await cleared
  expect([store.read(), reopened(disk)]).toEqual([[], []])
})

test('it counts as a load, so tools neither record nor replay it', async () => {
  const { store, clear } = open([], memory({ app: saved(['token']) }))
  const names = []
  observe(store, ({ reducer }) => names.push(reducer.name))()
  await clear()
  expect(names).toEqual(['@@persist/load'])
})

test('it works through a serializer', async () => {
  const disk = memory()
  const tabs = [0, 1].map(() => open(new Set(), { ...disk }, { serializer: superjson }))
  set(tabs[0].store, new Set(['token']))
  await tabs[1].clear()
  expect([tabs[0].store.read(), everything(disk).includes('token')]).toEqual([new Set(), false])
})

describe('a part', () => {
  const part = (whole) => at(whole, 'token')

  test('is cleared alone', async () => {
    const { store, clear } = open({ token: null, n: 0 }, memory({ app: saved('a') }), { part })
    set(at(store, 'n'), 1)
    await clear()
    expect(store.read()).toEqual({ token: null, n: 1 })
  })

  test.each([
    ['an object', {}, { token: 'a' }],
    ['a Map', new Map(), new Map([['token', 'a']])],
    ['a table', table(), table([['token', 'a']])],
  ])('that %s lacked at creation loses its key, in every tab', async (_, empty, full) => {
    const disk = memory({ app: saved('a') })
    const tabs = [0, 1].map(() => open(empty, { ...disk }, { part }))
    expect(tabs[1].store.read()).toStrictEqual(full)
    await tabs[0].clear()
    for (const { store, errors } of tabs) expect([store.read(), errors]).toStrictEqual([empty, []])
  })

  test('with no container keeps the value that the next container brings', async () => {
    const disk = memory({ app: saved('old') })
    const { store, clear } = open('Loading', disk, { part })
    await clear()
    const reloaded = open('Loading', { ...disk, subscribe: undefined }, { part })
    for (const whole of [store, reloaded.store]) {
      set(whole, { token: 'next' })
      expect(whole.read()).toEqual({ token: 'next' })
    }
  })
})

test('with no storage, the store is still reset and onClear runs', async () => {
  const onClear = vi.fn(() => (void clear(), fail('broken')()))
  const { store, clear, errors } = open([], undefined, { onClear })
  add(store, 'token')
  let cleared
  expect(transaction(() => ((cleared = clear()), fail('undo')()))).toThrow('undo')
  await cleared
  expect([store.read(), onClear.mock.calls.length, errors.length]).toEqual([[], 1, 1])
})

test("after a reload, a cleared key leaves the value that the next user's container brings", async () => {
  const disk = memory()
  const options = { part: (store) => at(at(store, 'user'), 'cart'), defaults: () => [] }
  await open({ user: null }, disk, options).clear()
  const { store } = open({ user: null }, disk, options)
  set(store, { user: { cart: ['bob'] } })
  expect([store.read().user.cart, reopened(disk)]).toEqual([['bob'], ['bob']])
})

test('a stopped link leaves a store that has moved to the same key of another storage', async () => {
  const { store, stop, clear } = open([], memory())
  stop()
  persist(store, { key: 'app', storage: memory() })()
  add(store, 'bob')
  await clear()
  expect(store.read()).toEqual(['bob'])
})

test('onError hears of an async onClear that fails', async () => {
  const { clear, errors } = open([], memory(), { onClear: async () => fail('late')() })
  await clear()
  await tick()
  expect(errors).toEqual([Error('late')])
})

test('a lock that is not a function is refused, since writes would go unlocked', () => {
  const storage = { ...memory(), withLock: { request: () => {} } }
  expect(() => open([], storage)).toThrow('storage.withLock must be a function')
})
