import { afterEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { add, createLock, delayed, fail, memory, open, saved, set, tick } from '../test/storage.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const messages = (errors) => errors.map(({ message }) => message)
const notify = (disk) => disk.listeners.forEach(({ onChange }) => onChange())

describe.each([
  ['a synchronous storage', (disk) => disk],
  ['a locked storage', (disk) => ({ ...later(disk), withLock: createLock() })],
  ['an asynchronous storage', (disk) => later(disk)],
])('a read of %s that fails after the load', (_, wrap) => {
  const setUp = async (options) => {
    const disk = memory({ app: saved(['old']) })
    const app = open([], wrap(disk), options)
    await app.ready
    await tick()
    return { disk, ...app, getItem: vi.spyOn(disk, 'getItem') }
  }

  test("is tried again by the next update, which keeps the other tab's change", async () => {
    const { disk, store, errors, status, flush, getItem } = await setUp()
    getItem.mockImplementationOnce(fail('busy'))
    disk.setItem('app', saved(['old', 'theirs']))
    await tick()
    expect(status.read()).toBe('failed')
    add(store, 'mine')
    await flush()
    expect(disk.items.app).toBe(saved(['old', 'theirs', 'mine']))
    expect(messages(errors)).toEqual(['busy'])
    expect(status.read()).toBe('saved')
  })

  test('is tried again by a flush, with nothing to write', async () => {
    const { disk, store, status, flush, getItem } = await setUp()
    getItem.mockImplementationOnce(fail('busy'))
    disk.setItem('app', saved(['theirs']))
    await tick()
    await flush()
    expect(store.read()).toEqual(['theirs'])
    expect(status.read()).toBe('saved')
  })

  test('holds back every write for as long as it fails, and loses no update', async () => {
    const { disk, store, status, flush, getItem } = await setUp()
    getItem.mockImplementation(fail('busy'))
    notify(disk)
    add(store, 'one')
    add(store, 'two')
    await flush()
    expect(disk.writes).toEqual([])
    expect(status.read()).toBe('failed')
    getItem.mockRestore()
    await flush()
    expect(disk.items.app).toBe(saved(['old', 'one', 'two']))
  })

  test('does not loop with an onError that updates the store', async () => {
    const onError = vi.fn(() => add(store, 'failed'))
    const { disk, store, getItem } = await setUp({ onError })
    getItem.mockImplementation(fail('busy'))
    notify(disk)
    await tick()
    expect(onError).toHaveBeenCalledTimes(2)
  })
})

function later(disk) {
  return {
    getItem: async (key) => disk.getItem(key),
    setItem: async (key, text) => disk.setItem(key, text),
    subscribe: disk.subscribe,
  }
}

test('a locked write whose own read fails once is made by the next flush', async () => {
  const disk = memory()
  const { store, ready, status, flush } = open([], { ...later(disk), withLock: createLock() })
  await ready
  vi.spyOn(disk, 'getItem').mockImplementationOnce(fail('busy'))
  add(store, 'tea')
  await tick()
  expect(status.read()).toBe('failed')
  await flush()
  expect(disk.items.app).toBe(saved(['tea']))
})

describe('a write that is not answered', () => {
  const countUp = (store, times) => {
    for (let count = 0; count < times; count++) store.apply((total) => total + 1)()
  }
  const stalled = async (milliseconds) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const disk = memory()
    const storage = delayed(disk)
    const app = open(0, storage)
    await storage.settle()
    countUp(app.store, 1)
    vi.advanceTimersByTime(milliseconds)
    return { disk, storage, ...app }
  }

  test('keeps no more than 1,000 updates after ten seconds', async () => {
    const { store, status } = await stalled(10_001)
    const reducers = Array.from({ length: 5000 }, () => {
      const reducer = (total) => total + 1
      store.apply(reducer)()
      return new WeakRef(reducer)
    })
    await isCollected(reducers[0])
    expect(reducers.filter((reducer) => reducer.deref()).length).toBeLessThanOrEqual(1000)
    expect(status.read()).toBe('saving')
  })

  test('is followed by the newest state once it is answered', async () => {
    const { disk, storage, store, errors } = await stalled(10_001)
    countUp(store, 5000)
    await storage.settle()
    expect(disk.items.app).toBe(saved(5001))
    expect(errors).toEqual([])
  })

  test.each([
    ['replays any number of updates within ten seconds', 9000, 105_000, []],
    ['reports the updates that it dropped', 10_001, 100_000, [expect.stringContaining('1000')]],
  ])("and is followed by another tab's, %s", async (_, milliseconds, total, reported) => {
    const { disk, storage, store, errors } = await stalled(milliseconds)
    countUp(store, 5000)
    storage.requests.shift().resolve()
    await Promise.resolve()
    disk.setItem('app', saved(100_000))
    await tick()
    await storage.settle()
    expect(store.read()).toBe(total)
    expect(messages(errors)).toEqual(reported)
  })
})

test.each([null, undefined, 'refused'])(
  'a clear that the storage refuses with %s rejects with an Error',
  async (reason) => {
    const storage = { ...memory(), setItem: () => Promise.reject(reason) }
    const error = await open(0, storage)
      .clear()
      .catch((thrown) => thrown)
    expect(error).toBeInstanceOf(Error)
    expect(error).toMatchObject({ message: '"app" was not cleared', cause: reason })
  },
)

describe('a raised version with no migrate, and no room for a copy', () => {
  const halfFull = () => {
    const disk = memory({ app: saved('half of the quota') })
    const setItem = (key, text) => (key === 'app' ? disk.setItem(key, text) : fail('quota')())
    return { ...disk, setItem }
  }

  test('names the cure', () => {
    const { status, errors } = open('default', halfFull(), { version: 1 })
    expect(status.read()).toBe('stopped')
    expect(errors.at(-1).message).toContain('Call clear, or migrate to the defaults')
  })

  test('is cured by a migrate that returns the defaults', () => {
    const storage = halfFull()
    const { store } = open('default', storage, { version: 1, migrate: () => 'default' })
    set(store, 'new')
    expect(storage.items).toEqual({ app: saved('new', 1) })
  })

  test('is cured by a clear, from the next launch on', async () => {
    const storage = halfFull()
    await open('default', storage, { version: 1 }).clear()
    expect(open('default', storage, { version: 1 }).status.read()).toBe('saved')
  })
})
