import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { add, createLock, delayed, memory, open, saved, set, tick } from '../test/storage.ts'

const everything = (disk) => JSON.stringify(disk.items)
const deaf = (disk) => ({ ...disk, subscribe: undefined })

afterEach(() => vi.useRealTimers())

test('another tab is signed out, drops its unsaved updates, and runs onClear once', async () => {
  const disk = memory({ app: saved(['token']) })
  const onClear = vi.fn()
  const [here, there] = [open([], disk), open([], { ...disk }, { throttle: 60_000, onClear })]
  add(there.store, 'unsaved token')
  await here.clear()
  expect(there.store.read()).toEqual([])
  add(there.store, 'setting')
  await there.flush()
  add(here.store, 'next')
  expect([there.store.read(), onClear.mock.calls.length]).toEqual([['setting', 'next'], 1])
  expect(disk.writes.join()).not.toContain('token')
})

test('each tab goes to its own defaults', async () => {
  const disk = memory({ app: saved('token') })
  const [here, there] = [open('here', disk), open('there', { ...disk })]
  await here.clear()
  expect([here.store.read(), there.store.read()]).toEqual(['here', 'there'])
})

test('a tab that missed the clear learns of it from what the next user has saved', async () => {
  const disk = memory({ app: saved(['token']) })
  const onClear = vi.fn()
  const [here, there] = [open([], disk), open([], deaf(disk), { onClear })]
  await here.clear()
  add(here.store, 'next')
  add(there.store, 'late token')
  expect([there.store.read(), onClear.mock.calls.length]).toEqual([['next'], 1])
  expect(everything(disk)).not.toContain('token')
})

test('every clear counts, even when the clock stands still or goes back', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const disk = memory()
  const onClear = vi.fn()
  const [here, there] = [open([], disk), open([], { ...disk }, { onClear })]
  for (const time of [5000, 5000, 1000]) {
    vi.setSystemTime(time)
    add(there.store, 'token')
    await here.clear()
    expect(there.store.read()).toEqual([])
  }
  expect(onClear).toHaveBeenCalledTimes(3)
})

test('a tab that opens after a clear does not take it for a new one', async () => {
  const disk = memory()
  await open([], disk).clear()
  const [storage, onClear] = [delayed(disk), vi.fn()]
  const { store } = open([], storage, { onClear })
  add(store, 'early')
  await storage.settle()
  expect([store.read(), onClear.mock.calls]).toEqual([['early'], []])
})

test.each([
  ['with notifications', (disk) => disk, 0],
  ['by the time', deaf, 5],
])('a tab that is loading during a clear drops its updates, %s', async (_, wrap, later) => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const disk = memory({ app: saved(['token']) })
  const [storage, onClear] = [delayed(wrap(disk)), vi.fn()]
  const { store } = open([], storage, { onClear })
  add(store, 'early token')
  vi.setSystemTime(Date.now() + later)
  await open([], disk).clear()
  await storage.settle()
  expect([store.read(), onClear.mock.calls.length]).toEqual([[], 1])
  expect(everything(disk)).not.toContain('token')
})

test.each([
  ['newer', 0, 1, 'saved'],
  ['older', 1, 0, 'stopped'],
])('a tab of a %s version is signed out too', async (_, mine, theirs, status) => {
  const disk = memory()
  const [here, there] = [mine, theirs].map((version) => open([], { ...disk }, { version }))
  here.stop()
  add(there.store, 'token')
  await here.clear()
  expect([there.store.read(), there.status.read()]).toEqual([[], status])
})

test('an onClear that signs out again does not bounce between tabs', async () => {
  const disk = memory()
  const tabs = [0, 1].map((index) =>
    open([], { ...disk }, { onClear: () => void tabs[index].clear() }),
  )
  await tabs[0].clear()
  await tick()
  expect(disk.writes.length).toBe(1)
})

describe('with no lock, a write that was under way in another tab and lands later', () => {
  const race = async (disk, options) => {
    const slow = delayed(disk)
    const [here, there] = [open([], disk, options), open([], slow, options)]
    await slow.settle()
    add(there.store, 'token')
    const seen = []
    here.store.subscribe((state) => seen.push(state))()
    await here.clear()
    return { here, there, slow, seen }
  }

  test.each([
    ['in an app with onClear', { onClear() {} }, false],
    ['under a key that has been cleared before', {}, true],
  ])('is never shown and is replaced, %s', async (_, options, isSecond) => {
    const disk = memory()
    if (isSecond) await open([], deaf(disk)).clear()
    const { here, there, slow, seen } = await race(disk, options)
    add(here.store, 'next')
    await slow.settle()
    expect([seen, there.store.read()]).toEqual([[['next']], ['next']])
    expect(everything(disk)).not.toContain('token')
  })

  test('is replaced if its tab was opened in the millisecond of the clear', async () => {
    const clock = vi.spyOn(Date, 'now').mockReturnValueOnce(1).mockReturnValue(2)
    onTestFinished(() => clock.mockRestore())
    const disk = memory()
    const { slow, seen } = await race(disk, { onClear() {} })
    await slow.settle()
    expect([seen, everything(disk).includes('token')]).toEqual([[], false])
  })

  test('is replaced even if the state of this tab cannot be saved', async () => {
    const disk = memory()
    const { here, slow } = await race(disk, { onClear() {} })
    set(here.store, NaN)
    await slow.settle()
    expect(everything(disk)).not.toContain('token')
  })
})

test('a text that names no clear, as earlier releases write it, is loaded', async () => {
  const disk = memory()
  const onClear = vi.fn()
  const { store, clear } = open([], disk, { onClear })
  await clear()
  disk.setItem('app', saved(['theirs']))
  const late = open([], { ...disk }, { onClear })
  add(late.store, 'late')
  add(store, 'mine')
  expect([late.store.read(), onClear.mock.calls.length]).toEqual([['theirs', 'late', 'mine'], 1])
})

test('under a lock, a tab that gets no notifications cannot write the old state back', async () => {
  const disk = memory({ app: saved(['token']) })
  const withLock = createLock()
  const [here, there] = [0, 1].map(() => open([], { ...deaf(disk), withLock }))
  const cleared = here.clear()
  add(there.store, 'setting')
  await Promise.all([cleared, there.flush()])
  expect([there.store.read(), disk.writes.length]).toEqual([[], 1])
})
