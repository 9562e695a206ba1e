import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { at, transaction } from '../../index.ts'
import { memory, open } from '../test/storage.ts'

const operation = fc.constantFrom(
  ...['update', 'update', 'update', 'transaction', 'rollback', 'unrelated'],
  ...['answer', 'answer', 'answer', 'fail', 'wait', 'flush', 'crash'],
)

/** One life of an app whose state is a list of numbers, on a storage that the test drives. */
const launch = (disk, { throttle, synchronous }) => {
  const app = { requests: [], failNext: false, readFailed: false }
  const request = (isRead, effect) => {
    const perform = () => {
      if (!app.failNext) return effect()
      app.failNext = false
      app.readFailed ||= isRead
      throw Error('storage failure')
    }
    if (synchronous) return perform()
    return new Promise((resolve) => app.requests.push(resolve)).then(perform)
  }
  const storage = {
    getItem: (key) => request(true, () => disk.getItem(key)),
    setItem: (key, text) => request(false, () => disk.setItem(key, text)),
  }
  const part = (whole) => at(whole, 'items')
  return Object.assign(app, open({ items: [], other: 0 }, storage, { throttle, part }))
}

const run = async (operations, options) => {
  const disk = memory()
  const opens = () => {
    const { store, errors, stop } = open([], disk)
    stop()
    expect(errors).toEqual([])
    return store.read()
  }
  let app, expected, had
  let next = 0
  const restart = () => {
    vi.clearAllTimers()
    expected = opens()
    had = [String(expected)]
    app = launch(disk, options)
  }
  const add = () => {
    const item = next++
    at(app.store, 'items').apply((items) => [...items, item])()
    return item
  }
  const committed = (...items) => had.push(String((expected = [...expected, ...items])))
  const answer = async () => {
    app.requests.shift()?.()
    await vi.advanceTimersByTimeAsync(0)
  }

  const operate = {
    update: () => committed(add()),
    transaction: () => committed(...transaction(() => [add(), add()])()),
    rollback: () => expect(transaction(() => add().undo())).toThrow(TypeError),
    unrelated: () => at(app.store, 'other').apply((count) => count + 1)(),
    answer,
    fail: () => (app.failNext = true),
    wait: () => vi.advanceTimersByTimeAsync(60),
    crash: restart,
    flush: async () => {
      app.failNext = false
      let flushed = false
      app.flush().then(() => (flushed = true))
      for (let round = 0; round < 10 && !flushed; round++) await answer()
      expect(flushed).toBe(true)
      if (app.readFailed) return
      expect([opens(), app.store.read().items]).toEqual([expected, expected])
    },
  }

  restart()
  for (const name of [...operations, 'flush']) {
    await operate[name]()
    // What would open is a state of this life, and never older than what would have opened before.
    expect(had).toContain(String(opens()))
    had = had.slice(had.indexOf(String(opens())))
  }
}

test('what opens is always a state that the app had, and the newest once flushed', async () => {
  vi.useFakeTimers()
  try {
    await fc.assert(
      fc.asyncProperty(
        fc.array(operation, { maxLength: 60, size: 'max' }),
        fc.record({ throttle: fc.constantFrom(0, 100), synchronous: fc.boolean() }),
        run,
      ),
      { seed: 2024, numRuns: 300 },
    )
  } finally {
    vi.useRealTimers()
  }
}, 120_000)
