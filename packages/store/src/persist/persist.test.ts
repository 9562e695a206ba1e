import { afterEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { at, create, select, transaction } from '../index.ts'
import { optimistic } from '../workflow/index.ts'
import { persist } from './index.ts'
import { delayed, fail, memory, open, saved, set, tick } from './test/storage.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  delete globalThis.localStorage
})

describe('loading', () => {
  test('nothing happens until the IO is run, and synchronous storage is loaded by then', () => {
    const store = create(() => ({ theme: 'light', other: 1 }))()
    const storage = memory({ app: saved('dark') })
    const attach = persist(at(store, 'theme'), { key: 'app', storage })
    expect(store.read().theme).toBe('light')
    attach()
    expect([store.read(), storage.writes]).toEqual([{ theme: 'dark', other: 1 }, []])
  })

  test.each([
    ['whole', (store) => store, { b: 2 }, { a: 1, b: 2 }],
    ['part', (store) => at(store, 'keys'), { b: 2 }, { a: 1, b: 2 }],
  ])('a key set in the %s during a read joins the loaded ones', async (_, part, stored, both) => {
    const disk = memory({ app: saved(stored) })
    const storage = delayed(disk)
    const { store, ready } = open({}, storage, { part })
    part(store).apply((state) => ({ ...state, a: 1 }))()
    await tick()
    expect([storage.requests.length, disk.writes]).toEqual([1, []])
    await storage.settle()
    await ready
    expect([part(store).read(), JSON.parse(disk.items.app).state]).toEqual([both, both])
  })

  test('an update that did nothing to the default is replayed too', async () => {
    const disk = memory({ app: saved([1, 2]) })
    const storage = delayed(disk)
    const { store } = open({ items: [] }, storage, { part: (whole) => at(whole, 'items') })
    const remove = (items) => (items.includes(1) ? items.filter((item) => item !== 1) : items)
    at(store, 'items').apply(remove)()
    await storage.settle()
    expect([store.read(), disk.items.app]).toEqual([{ items: [2] }, saved([2])])
  })

  test('two parts that load at different times each replay an update once', async () => {
    const disk = memory({ a: saved(10), b: saved(20) })
    const storage = delayed(disk)
    const store = create(() => ({ a: 0, b: 0 }))()
    for (const key of ['a', 'b']) persist(at(store, key), { key, storage })()
    const addToBoth = store.apply(({ a, b }) => ({ a: a + 1, b: b + 1 }))
    addToBoth()
    await storage.step()
    addToBoth()
    await storage.settle()
    expect([store.read(), disk.items]).toEqual([
      { a: 12, b: 22 },
      { a: saved(12), b: saved(22) },
    ])
  })

  test('a rolled-back update is not replayed, and one that throws is passed over', async () => {
    const storage = delayed(memory({ app: saved(10) }))
    const { store, errors } = open(0, storage)
    expect(transaction(() => (set(store, 5), fail('undo')()))).toThrow('undo')
    store.apply((count) => (count ? fail('replay')() : 1))()
    store.apply((count) => count + 1)()
    await storage.settle()
    expect([store.read(), errors.map(String)]).toEqual([11, ['Error: replay']])
  })

  test('with nothing stored, updates made during the read are saved', async () => {
    const disk = memory()
    const storage = delayed(disk)
    const { store, flush } = open(0, storage)
    set(store, 1)
    await Promise.all([flush().then(() => expect(disk.items.app).toBe(saved(1))), storage.settle()])
  })

  test('after a failed read nothing is written at all', async () => {
    const storage = delayed(memory({ app: saved(1) }))
    const { store, errors, ready, flush } = open(0, storage)
    set(store, 2)
    await storage.step(Error('locked'))
    set(store, 3)
    await Promise.all([ready, flush()])
    expect([storage.requests, errors.map(String)]).toEqual([[], ['Error: locked']])
  })

  test('a part that has no place in the whole is loaded once it has one', () => {
    const storage = memory({ app: saved('dark') })
    const { store, errors } = open('Loading', storage, { part: (whole) => at(whole, 'theme') })
    set(store, { theme: 'light' })
    expect([store.read(), storage.writes, errors]).toEqual([{ theme: 'dark' }, [], []])
  })

  test('a listener that throws at the loaded state is reported, and saving goes on', () => {
    const store = create(() => 0)()
    const [storage, onError] = [memory({ app: saved(1) }), vi.fn()]
    const stop = store.subscribe(fail('broken'))()
    persist(store, { key: 'app', storage, onError })()
    stop()
    store.apply((count) => count + 1)()
    expect([storage.items.app, onError.mock.calls.length]).toEqual([saved(2), 1])
  })

  test('stopping during the read resolves ready, and neither loads nor writes', async () => {
    const disk = memory({ app: saved(10) })
    const storage = delayed(disk)
    const { store, ready, stop } = open(0, storage)
    set(store, 1)
    stop()
    await ready
    await storage.settle()
    expect([store.read(), disk.writes, disk.listeners.size]).toEqual([1, [], 0])
  })
})

describe('saving', () => {
  test('a transaction is one write, and a flush inside one writes nothing uncommitted', async () => {
    const storage = memory()
    const { store, flush } = open(0, storage)
    transaction(() => [1, 2, 3].forEach((count) => set(store, count)))()
    let flushed
    expect(transaction(() => (set(store, 4), (flushed = flush()), fail('undo')()))).toThrow('undo')
    await flushed
    expect(storage.writes).toEqual([saved(3)])
  })

  test('slow writes go one at a time, and a flush waits for its own state only', async () => {
    const disk = memory()
    const storage = { ...delayed(disk), subscribe: undefined }
    const { store, flush } = open(0, storage)
    await storage.settle()
    for (const count of [1, 2, 3]) set(store, count)
    const flushed = vi.fn()
    flush().then(flushed)
    expect(storage.requests.length).toBe(1)
    await storage.step()
    expect(flushed).not.toHaveBeenCalled()
    set(store, 4)
    await storage.step()
    expect([disk.writes, flushed.mock.calls.length]).toEqual([[saved(1), saved(3)], 1])
  })

  test('a failed write spoils no update, and the next update or flush tries again', async () => {
    const storage = memory()
    const { store, errors, flush } = open(0, storage)
    const setItem = vi.spyOn(storage, 'setItem').mockImplementationOnce(fail('quota'))
    set(store, 1)
    set(store, 2)
    setItem.mockImplementationOnce(fail('quota'))
    set(store, 3)
    await flush()
    expect([storage.writes, errors.length]).toEqual([[saved(2), saved(3)], 2])
  })

  test.each([0, 50])('an onError that updates the store is no loop, at throttle %i', (throttle) => {
    vi.useFakeTimers()
    const storage = memory()
    const setItem = vi.spyOn(storage, 'setItem').mockImplementation(fail('quota'))
    const onError = () => store.apply((log) => [...log, 'failed'])()
    const { store } = open([], storage, { onError, throttle })
    set(store, ['a'])
    vi.runAllTimers()
    expect(store.read()).toEqual(['a', 'failed'])
    setItem.mockRestore()
    set(store, ['b'])
    vi.runAllTimers()
    expect(storage.writes).toEqual([saved(['b'])])
  })

  test('failures go to the console by default, and so does an onError that throws', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    for (const onError of [undefined, fail('worse')]) set(open(0, memory(), { onError }).store, NaN)
    expect(log).toHaveBeenCalledTimes(2)
  })

  test('throttled updates share a write, which a stream of updates cannot put off', () => {
    vi.useFakeTimers()
    const storage = memory()
    const { store } = open(0, storage, { throttle: 100 })
    for (let count = 1; count <= 6; count++) {
      set(store, count)
      vi.advanceTimersByTime(40)
    }
    expect(storage.writes).toEqual([saved(3), saved(6)])
  })

  test('stop writes what is unsaved, and leaves nothing behind', () => {
    vi.useFakeTimers()
    const storage = memory()
    const { store, stop } = open(0, storage, { throttle: 100 })
    set(store, 1)
    stop()
    set(store, 2)
    stop()
    expect([storage.writes, storage.listeners.size, vi.getTimerCount()]).toEqual([[saved(1)], 0, 0])
  })

  test('a replaced state is not kept', async () => {
    const { store, stop } = open({}, memory())
    set(store, { n: 1 })
    const replaced = new WeakRef(store.read())
    set(store, { n: 2 })
    expect(await isCollected(replaced)).toBe(true)
    stop()
  })
})

describe('attaching', () => {
  test('with no storage it does nothing', async () => {
    const { store, errors, ready, flush, stop } = open(0, undefined)
    set(store, NaN)
    await Promise.all([ready, flush(), stop()])
    expect(errors).toEqual([])
  })

  test('a localStorage that throws when touched is reported, and the store works', async () => {
    Object.defineProperty(globalThis, 'localStorage', { get: fail('denied'), configurable: true })
    const { store, errors, ready } = open(0, undefined)
    await ready
    set(store, 1)
    expect([store.read(), errors.map(String)]).toEqual([1, ['Error: denied']])
  })

  test('is refused inside a transaction', () => {
    expect(transaction(() => open(0, memory()))).toThrow('inside a transaction')
  })

  test.each([
    [undefined, 'options'],
    [{ key: '' }, 'key'],
    [{ key: 'k', storage: new Map() }, 'storage'],
    [{ key: 'k', version: '1' }, 'version'],
    [{ key: 'k', migrate: {} }, 'migrate'],
    [{ key: 'k', decode: {} }, 'decode'],
    [{ key: 'k', merge: {} }, 'merge'],
    [{ key: 'k', defaults: {} }, 'defaults'],
    [{ key: 'k', adopt: true }, 'adopt'],
    [{ key: 'k', onClear: null }, 'onClear'],
    [{ key: 'k', serializer: {} }, 'serializer'],
    [{ key: 'k', throttle: Infinity }, 'throttle'],
    [{ key: 'k', onError: null }, 'onError'],
  ])('the options %j fail at the call', (options, subject) => {
    expect(() => persist(create(() => 0)(), options)).toThrow(`${subject} must be`)
  })

  test('an optimistic store fails at the call, which says to persist the confirmed one', () => {
    const shown = optimistic(create(() => ({ n: 0 }))())().writable(async () => {})
    for (const store of [shown, at(shown, 'n')]) {
      expect(() => persist(store, { key: 'k' })).toThrow('must be the confirmed store')
    }
  })

  test('a store that cannot be written or observed fails at the call', () => {
    const store = create(() => 0)()
    const { read, subscribe, apply } = store
    expect(() => persist(select(store, String), { key: 'k' })).toThrow('a store with apply')
    expect(() => persist({ read, subscribe, apply }, { key: 'k' })).toThrow('made by create')
  })
})
