import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { at, focus, transaction } from '../../index.ts'
import { table, tableSerializer } from '../../table/index.ts'
import { add, createLock, delayed, fail, memory, open, saved, set, tick } from '../test/storage.ts'

test('three tabs share a key and one changes: one write, and all agree', () => {
  const storage = memory()
  const tabs = [0, 0, 0].map((initial) => open(initial, storage))
  set(tabs[1].store, 7)
  expect([tabs.map(({ store }) => store.read()), storage.writes]).toEqual([[7, 7, 7], [saved(7)]])
})

test('a state from another tab is not written back, even if migrated or decoded', async () => {
  const storage = memory()
  const migrate = (count) => count * 10
  const { store, flush } = open(0, storage, { version: 1, migrate, decode: (count) => count + 1 })
  storage.setItem('app', saved(4))
  await flush()
  expect([store.read(), storage.writes]).toEqual([41, [saved(4)]])
})

test('an update outside the persisted part writes nothing, even through a lens that picks', () => {
  const pick = { get: ({ a }) => ({ a }), set: (part) => (whole) => ({ ...whole, ...part }) }
  const storage = memory()
  const { store } = open({ a: 1, b: 1 }, storage, { part: (whole) => focus(whole, pick) })
  set(at(store, 'b'), 2)
  expect(storage.writes).toEqual([])
  set(at(store, 'a'), 2)
  expect(storage.writes).toEqual([saved({ a: 2 })])
})

test('updates that wait for their write are replayed on the state of another tab', async () => {
  const storage = memory()
  const [here, there] = [open([], storage, { throttle: 60_000 }), open([], storage)]
  add(here.store, 'here')
  add(there.store, 'there')
  await here.flush()
  for (const { store } of [here, there]) expect(store.read()).toEqual(['there', 'here'])
})

test('an update that a listener makes in answer to another tab is saved', () => {
  const storage = memory()
  const [here, there] = [open(0, storage), open(0, storage)]
  here.store.subscribe((count) => count > 10 && set(here.store, 10))()
  set(there.store, 99)
  expect([here.store.read(), there.store.read(), storage.items.app]).toEqual([10, 10, saved(10)])
})

test('tabs that write at the same time end on the last write', async () => {
  const disk = memory()
  const storage = delayed(disk)
  const tabs = [open('', storage), open('', { ...storage })]
  await storage.settle()
  set(tabs[0].store, 'first')
  set(tabs[1].store, 'second')
  await storage.settle()
  expect(tabs.map(({ store }) => store.read())).toEqual(['second', 'second'])
  expect(disk.writes.length).toBe(2)
})

test('a change that arrives inside a transaction is not rolled back with it', async () => {
  const storage = memory()
  const { store } = open(0, storage)
  const effect = () => {
    storage.setItem('app', saved(1))
    throw Error('undo')
  }
  expect(transaction(effect)).toThrow('undo')
  await tick()
  expect(store.read()).toBe(1)
})

test('unreadable text from another tab leaves the state, and is copied before a write', () => {
  const storage = memory({ app: saved(1) })
  const { store, errors } = open(0, storage)
  storage.setItem('app', 'broken')
  expect([store.read(), errors.length, storage.items]).toEqual([1, 1, { app: 'broken' }])
  set(store, 2)
  expect(storage.items).toEqual({ app: saved(2), 'app.unreadable': 'broken' })
})

test('removing the key elsewhere leaves the state, and does not bring the key back', async () => {
  const storage = memory({ app: saved(1) })
  const { store, flush } = open(0, storage)
  storage.setItem('app', undefined)
  await flush()
  expect([store.read(), storage.items.app]).toEqual([1, undefined])
})

describe('a waiting write, after another tab has removed an earlier row,', () => {
  const edit = async (rows, key, remove, serializer) => {
    const disk = memory()
    const here = open(rows, disk, { serializer, throttle: 60_000 })
    const there = open(rows, { ...disk }, { serializer })
    at(here.store, key).apply((row) => row + '!')()
    there.store.apply(remove)()
    await here.flush()
    return [...there.store.read().values()]
  }

  test('edits the next row if it goes by index', async () => {
    expect(await edit(['a', 'b', 'c'], 1, (rows) => rows.slice(1))).toEqual(['b', 'c!'])
  })

  test('edits its own row in a table', async () => {
    const rows = table(['a', 'b', 'c'].map((id) => [id, id]))
    expect(await edit(rows, 'b', (all) => all.without('a'), tableSerializer)).toEqual(['b!', 'c'])
  })
})

describe.each([
  ['synchronous', (storage) => storage],
  ['asynchronous', delayed],
])('two stores on one page, with one key of a %s storage,', (_, wrap) => {
  const setUp = async () => {
    const disk = { ...memory(), subscribe: undefined }
    const storage = wrap(disk)
    const stores = [open([], storage).store, open([], storage).store]
    await storage.settle?.()
    const expectBoth = async () => {
      await storage.settle?.()
      for (const store of stores) expect(store.read()).toEqual(['tea', 'jam'])
      expect(disk.items.app).toBe(saved(['tea', 'jam']))
    }
    return { storage, stores, expectBoth }
  }

  test('hear each other', async () => {
    const { storage, stores, expectBoth } = await setUp()
    add(stores[0], 'tea')
    await storage.settle?.()
    set(stores[1], [...stores[1].read(), 'jam'])
    await expectBoth()
  })

  test('lose nothing when one transaction updates both', async () => {
    const { stores, expectBoth } = await setUp()
    transaction(() => [add(stores[0], 'tea'), add(stores[1], 'jam')])()
    await expectBoth()
  })
})

test('a storage does not keep alive a store that was never stopped', async () => {
  const storage = { ...memory(), subscribe: undefined }
  const state = (() => new WeakRef(open({}, storage).store.read()))()
  expect(await isCollected(state)).toBe(true)
  expect(storage.writes).toEqual([])
})

describe('a storage with a lock', () => {
  test('loses nothing when tabs that get no notifications write at once', async () => {
    const disk = memory()
    const storage = { ...delayed(disk), subscribe: undefined, withLock: createLock() }
    const tabs = [open([], storage), open([], { ...storage })]
    await storage.settle()
    tabs.forEach(({ store }, index) => add(store, index))
    await tick()
    await storage.settle()
    expect(disk.items.app).toBe(saved([0, 1]))
  })

  test('never writes over a newer version', async () => {
    const disk = memory()
    const storage = { ...disk, subscribe: undefined, withLock: createLock() }
    const { store, flush, status } = open(0, storage)
    set(store, 1)
    disk.items.app = saved('future', 1)
    await flush()
    expect([disk.writes, status.read()]).toEqual([[], 'stopped'])
  })

  test.each([
    ['is refused', fail('denied'), 'denied'],
    ['does not run the work', async () => {}, 'must run its work'],
  ])('fails the write if the lock %s, and tries again', async (_, broken, message) => {
    const disk = memory()
    const withLock = vi.fn(createLock()).mockImplementationOnce(broken)
    const { store, flush, errors, status } = open(0, { ...disk, withLock })
    set(store, 1)
    await tick()
    expect([status.read(), errors[0].message]).toEqual(['failed', expect.stringContaining(message)])
    await flush()
    expect(disk.items.app).toBe(saved(1))
  })
})
