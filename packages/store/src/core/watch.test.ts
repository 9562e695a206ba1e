import { describe, expect, test, vi } from 'vitest'
import { handWritten, set, storeKinds } from '../../../../test/support/stores.ts'
import { create, watch } from '../index.ts'

describe.each(Object.entries({ ...storeKinds, 'a hand': handWritten }))('from %s', (_, make) => {
  test('a watcher hears now, then each change with the previous state, until cancelled', () => {
    const store = make(undefined)
    const watcher = vi.fn()
    const start = watch(store, watcher)
    expect(watcher).not.toHaveBeenCalled()
    const cancel = start()
    for (const state of ['a', 'a', 'b']) set(store, state)
    cancel()
    set(store, 'c')
    expect(watcher.mock.calls).toEqual([
      [undefined, undefined],
      ['a', undefined],
      ['b', 'a'],
    ])
  })

  test('a watcher that throws in its first call is not left subscribed', () => {
    const store = make(0)
    const watcher = vi.fn(() => {
      throw new Error('first call')
    })
    expect(watch(store, watcher)).toThrow('first call')
    set(store, 1)
    expect(watcher).toHaveBeenCalledOnce()
  })
})

test('an update made in the first call is heard after that call returns', () => {
  const store = create(() => 0)()
  const log = []
  watch(store, (state) => {
    if (!state) set(store, 1)
    log.push(state)
  })()
  expect(log).toEqual([0, 1])
})

test('a source that calls back while it is being subscribed is heard once', () => {
  const watcher = vi.fn()
  const eager = { read: () => 1, subscribe: (listener) => () => (listener(1), () => {}) }
  watch(eager, watcher)()
  expect(watcher.mock.calls).toEqual([[1, undefined]])
})

test('wrong arguments fail at the call, and a create that was not run is recognised', () => {
  const make = create(() => 0)
  expect(() => watch(make(), null)).toThrow(new TypeError('watcher must be a function'))
  expect(() => watch({ read: () => 0 }, () => {})).toThrow(new TypeError('source must be a store'))
  expect(() => watch(make, () => {})).toThrow(/must be a store.*create\(\.\.\.\)\(\)/)
})
