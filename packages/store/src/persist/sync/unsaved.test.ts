import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { at, create, transaction } from '../../index.ts'
import { persist } from '../index.ts'
import { add, delayed, memory, open, saved, set } from '../test/storage.ts'

/** A storage whose writes fail while it is `full`. Another tab writes to `disk`. */
const fillable = (disk) => {
  const storage = {
    ...disk,
    full: false,
    setItem: (key, text) => {
      if (storage.full) throw Error('quota')
      disk.setItem(key, text)
    },
  }
  return storage
}

const setUp = (options = {}, stored = ['old']) => {
  const disk = memory({ app: saved(stored) })
  const storage = fillable(disk)
  return { disk, storage, ...open([], storage, options) }
}

describe('updates whose write failed', () => {
  test('are replayed on the state of another tab, and never again once saved', () => {
    const { disk, storage, store } = setUp()
    storage.full = true
    add(store, 'mine')
    disk.setItem('app', saved(['old', 'theirs']))
    disk.setItem('app', saved(['old', 'theirs', 'more']))
    expect(store.read()).toEqual(['old', 'theirs', 'more', 'mine'])
    storage.full = false
    disk.setItem('app', saved(['old', 'theirs']))
    expect(disk.items.app).toBe(saved(['old', 'theirs', 'mine']))
    disk.setItem('app', saved(['new']))
    expect([store.read(), disk.items.app]).toEqual([['new'], saved(['new'])])
  })

  test('are replayed in order with those made during a slow write', async () => {
    const disk = memory()
    const storage = delayed(disk)
    const { store } = open([], storage)
    await storage.settle()
    add(store, 1)
    add(store, 2)
    disk.setItem('app', saved(['theirs']))
    await storage.step(Error('quota'))
    await storage.settle()
    expect([store.read(), disk.items.app]).toEqual([['theirs', 1, 2], saved(['theirs', 1, 2])])
  })

  test('are not replayed if the storage made the write after all', () => {
    const disk = memory()
    const setItem = (key, text) => {
      disk.setItem(key, text)
      throw Error('no answer')
    }
    const { store } = open([], { ...disk, setItem })
    add(store, 1)
    add(store, 2)
    expect([store.read(), disk.items.app]).toEqual([[1, 2], saved([1, 2])])
  })

  test('are not kept without end, and their state is still saved in the end', async () => {
    const { disk, storage, store, flush } = setUp()
    storage.full = true
    const first = ((reducer) => (store.apply(reducer)(), new WeakRef(reducer)))(() => 0)
    for (let count = 1; count <= 1000; count++) set(store, count)
    expect(await isCollected(first)).toBe(true)
    storage.full = false
    await flush()
    expect(disk.items.app).toBe(saved(1000))
  })

  test.each([
    [1000, 6000, 'quota'],
    [1002, 5000, 'replaces more than 1000 updates'],
  ])('%i of them and a saved 5000 come to %i, and onError hears', (count, total, message) => {
    const { disk, storage, store, errors } = setUp({}, 0)
    storage.full = true
    for (let left = count; left--;) store.apply((sum) => sum + 1)()
    disk.setItem('app', saved(5000))
    expect([store.read(), errors.at(-1).message]).toEqual([total, expect.stringContaining(message)])
  })
})

describe('a write of another tab that has not been announced yet', () => {
  test.each([false, true])('is adopted before a write (storage full: %s)', async (full) => {
    const { disk, storage, store, flush } = setUp()
    disk.items.app = saved(['old', 'theirs'])
    storage.full = full
    add(store, 'mine')
    const all = ['old', 'theirs', 'mine']
    expect([store.read(), disk.writes]).toEqual([all, full ? [] : [saved(all)]])
    storage.full = false
    await flush()
    expect([store.read(), disk.writes]).toEqual([all, [saved(all)]])
  })

  test('gets the whole of a transaction that passes through the state it ends on', () => {
    const { disk, store } = setUp({}, 0)
    disk.items.app = saved(10)
    transaction(() => [1, -1, 1].forEach((step) => store.apply((sum) => sum + step)()))()
    expect([store.read(), disk.writes]).toEqual([11, [saved(11)]])
  })

  test('survives the last write of a link that stops', () => {
    const { disk, store, stop } = setUp({ throttle: 60_000 })
    add(store, 'mine')
    disk.items.app = saved(['old', 'theirs'])
    stop()
    expect(disk.items.app).toBe(saved(['old', 'theirs', 'mine']))
  })

  test('keeps the update that onError makes when a replay throws', () => {
    const { disk, store } = setUp({ onError: () => add(store, 'failed') })
    disk.items.app = saved([])
    store.apply(([first]) => [first.toUpperCase()])()
    expect([store.read(), disk.items.app]).toEqual([['failed'], saved(['failed'])])
  })
})

test('whatever fails and whenever a notification comes, each update of two tabs is saved once', () => {
  const move = fc.tuple(fc.nat(1), fc.constantFrom('add', 'add', 'two', 'fill', 'notify'))
  const run = (moves) => {
    const disk = memory()
    const tabs = [0, 1].map(() => {
      const storage = fillable(disk)
      storage.subscribe = (_, onChange) => ((storage.tell = onChange), () => {})
      const { store, flush } = open({ items: [] }, storage, { part: (all) => at(all, 'items') })
      return { storage, items: at(store, 'items'), flush }
    })
    const added = []
    for (const [index, name] of moves) {
      const { storage, items } = tabs[index]
      const addNext = () => add(items, added.push(added.length) - 1)
      if (name === 'add') addNext()
      if (name === 'two') transaction(() => [addNext(), addNext()])()
      if (name === 'fill') storage.full = !storage.full
      if (name === 'notify') storage.tell()
    }
    for (const { storage, flush } of [...tabs, ...tabs]) {
      storage.full = false
      storage.tell()
      flush()
    }
    const stored = open([], disk).store.read()
    expect(stored.toSorted((a, b) => a - b)).toEqual(added)
    expect(tabs.map(({ items }) => items.read())).toEqual([stored, stored])
  }
  fc.assert(fc.property(fc.array(move, { maxLength: 30, size: 'max' }), run), { seed: 2024 })
})

describe('a flush inside onError', () => {
  test.each([
    ['synchronous', (storage) => storage],
    ['asynchronous', delayed],
  ])('tries a %s storage once more for each update, and resolves', async (_, wrap) => {
    const disk = fillable(memory())
    const storage = wrap(disk)
    const flushes = []
    const onError = () => flushes.length < 50 && flushes.push(flush())
    const { store, flush } = open(0, storage, { onError })
    disk.full = true
    for (const count of [1, 2]) {
      set(store, count)
      await storage.settle?.()
      await Promise.all(flushes)
      expect(flushes.length).toBe(2 * count)
    }
  })

  test('writes the state as onError left it', () => {
    const disk = memory()
    const onError = vi.fn(() => (set(store, 0), flush()))
    const { store, flush } = open(1, disk, { onError })
    set(store, NaN)
    expect([disk.writes, onError.mock.calls.length]).toEqual([[saved(0)], 1])
  })
})

describe('attaching again', () => {
  const attacher = (storage, options) => {
    const store = create(() => [])()
    return { store, attach: persist(store, { key: 'app', storage, onError() {}, ...options }) }
  }

  test('waits for the writes of a stopped link, even past one that stopped unread', async () => {
    const disk = memory()
    const storage = delayed(disk)
    const { store, attach } = attacher(storage)
    const first = attach()
    await storage.settle()
    add(store, 1)
    add(store, 2)
    first.stop()
    attach().stop()
    attach()
    add(store, 3)
    await storage.settle()
    expect([store.read(), disk.items.app]).toEqual([[1, 2, 3], saved([1, 2, 3])])
  })

  test('waits neither for another key nor for a write that has failed', async () => {
    const disk = memory({ other: saved('other') })
    const storage = delayed(disk)
    const { store, attach } = attacher(storage)
    const first = attach()
    await storage.settle()
    add(store, 1)
    first.stop()
    open(0, storage, { key: 'other' })
    const { ready } = attach()
    expect(storage.requests.length).toBe(2)
    // The write that was under way, the other key's read, and the last try of `stop`.
    for (const error of [Error('quota'), undefined, Error('quota')]) await storage.step(error)
    await Promise.all([storage.settle(), ready, first.flush()])
    expect(disk.writes).toEqual([])
  })

  test('loads a synchronous storage at once, even after a stop inside a transaction', () => {
    const disk = memory({ app: saved(['old']) })
    const { store, attach } = attacher(disk, { throttle: 60_000 })
    const { stop } = attach()
    add(store, 1)
    transaction(stop)()
    expect(open([], disk).store.read()).toEqual(['old', 1])
  })
})

test.each([false, true])(
  'a stopped Persistence keeps no state (storage full: %s)',
  async (full) => {
    const { storage, store, stop, flush } = setUp({ onError() {} })
    storage.full = full
    set(store, {})
    const replaced = new WeakRef(store.read())
    stop()
    set(store, 0)
    expect(await isCollected(replaced)).toBe(true)
    await flush()
  },
)
