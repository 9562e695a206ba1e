import { describe, expect, test, vi } from 'vitest'
import { listen, set, storeKinds, thrownBy } from '../../../../test/support/stores.ts'
import { create } from '../index.ts'

test('create does nothing until it is run, and each run makes an independent store', () => {
  const initial = vi.fn(() => 0)
  const make = create(initial)
  expect(initial).not.toHaveBeenCalled()
  const [first, second] = [make(), make()]
  set(first, 1)
  expect([first.read(), second.read()]).toEqual([1, 0])
})

test('the initial state must come from a function', () => {
  expect(() => create({ count: 0 })).toThrow(/^initial must be a function/)
})

describe.each(Object.entries(storeKinds))('a store from %s', (_, make) => {
  test('holds any value exactly as it was returned', () => {
    const store = make('start')
    const never = vi.fn()
    for (const value of ['x', null, [], new Map(), new Error('e'), never, undefined, NaN, 0, -0]) {
      set(store, value)
      expect(store.read()).toBe(value)
      expect(Object.isFrozen(value)).toBe(Object(value) !== value)
    }
    expect(never).not.toHaveBeenCalled()
  })

  test('has IOs that wait to be run, can be run again, ignore arguments and need no this', () => {
    const { read, apply, subscribe } = make(0)
    const listener = vi.fn()
    const increment = apply((...args) => args[0] + args.length)
    const start = subscribe(listener)
    expect(read()).toBe(0)
    expect(increment('event')).toBeUndefined()
    start('event')
    increment()
    expect(listener.mock.calls).toEqual([[2]])
    expect(listener.mock.contexts).toEqual([undefined])
  })

  test('tells nobody of a result that is the old state', () => {
    const store = make(NaN)
    const heard = listen(store)
    set(store, NaN)
    expect(heard).toEqual([])
  })

  test('delivers an update made in a listener after that listener returns', () => {
    const store = make(0)
    const log = []
    store.subscribe((state) => {
      log.push(`A starts ${state}`)
      if (state === 1) set(store, 2)
      log.push(`A ends, reading ${store.read()}`)
    })()
    store.subscribe((state) => log.push(`B ${state}`))()
    set(store, 1)
    expect(log.filter((line) => line[0] === 'A')).toEqual([
      'A starts 1',
      'A ends, reading 2',
      'A starts 2',
      'A ends, reading 2',
    ])
    expect(log.filter((line) => line[0] === 'B')).toEqual(['B 2'])
  })

  test('does not tell a listener of a change that was undone before its turn', () => {
    const store = make(0)
    store.subscribe((state) => state === 1 && set(store, 0))()
    const heard = listen(store)
    set(store, 1)
    expect(heard).toEqual([])
  })

  test('does not call a listener that an earlier one has cancelled', () => {
    const store = make(0)
    const log = []
    store.subscribe(() => cancelC())()
    store.subscribe(() => log.push('B'))()
    const cancelC = store.subscribe(() => log.push('C'))()
    set(store, 1)
    expect(log).toEqual(['B'])
  })

  test('calls a listener that keeps subscribing anew once per update', () => {
    const store = make(0)
    const heard = []
    const listener = (state) => {
      heard.push(state)
      cancel()
      cancel = store.subscribe(listener)()
    }
    let cancel = store.subscribe(listener)()
    set(store, 1)
    set(store, 2)
    expect(heard).toEqual([1, 2])
  })

  test('keeps subscriptions of one function apart', () => {
    const store = make(0)
    const log = []
    const f = () => log.push('f')
    store.subscribe(f)()
    store.subscribe(() => log.push('g'))()
    const cancel = store.subscribe(f)()
    cancel()
    cancel()
    set(store, 1)
    expect(log).toEqual(['f', 'g'])
  })

  test('cancels 50,000 subscriptions in the order made', () => {
    const store = make(0)
    const listener = vi.fn()
    const cancels = Array.from({ length: 50_000 }, store.subscribe(listener))
    cancels.slice(0, -1).forEach((cancel) => cancel())
    set(store, 1)
    expect(listener).toHaveBeenCalledOnce()
  })

  test('lets everyone hear when listeners throw, then throws one flat error', () => {
    const [x, y] = [make(0), make(0)]
    const [first, second] = [new Error('first'), new Error('second')]
    const cancels = [
      x.subscribe(() => {
        set(y, 1)
        throw first
      })(),
      y.subscribe(() => {
        throw second
      })(),
    ]
    const [heardX, heardY] = [listen(x), listen(y)]
    const error = thrownBy(() => set(x, 1))
    expect(error).toBeInstanceOf(AggregateError)
    expect(error.message).toMatch(/committed.*first/)
    expect(error.errors).toEqual([first, second])
    cancels.forEach((cancel) => cancel())
    set(x, 2)
    set(y, 2)
    expect([heardX, heardY]).toEqual([
      [1, 2],
      [1, 2],
    ])
  })

  test.each([[undefined], [Symbol('odd')], [Object.create(null)]])(
    'reports a listener that throws a value with no message (%#)',
    (value) => {
      const store = make(0)
      store.subscribe(() => {
        throw value
      })()
      const error = thrownBy(() => set(store, 1))
      expect(error.message).toMatch(/committed/)
      expect(error.errors).toEqual([value])
    },
  )

  test('is unchanged by a reducer that throws', () => {
    const store = make(0)
    const heard = listen(store)
    const failure = new Error('no')
    const failing = store.apply(() => {
      throw failure
    })
    expect(thrownBy(failing)).toBe(failure)
    set(store, 1)
    expect(heard).toEqual([1])
  })

  test('refuses an apply inside a reducer, on any store', () => {
    const [store, other] = [make(0), make(0)]
    for (const target of [store, other]) {
      expect(store.apply(() => set(target, 5))).toThrow('apply inside a reducer')
    }
    expect([store.read(), other.read()]).toEqual([0, 0])
    set(store, 1)
    expect(store.read()).toBe(1)
  })

  test.each([
    ['one store', 1],
    ['three stores in a ring', 3],
  ])('names a loop through %s, and works on', (_, size) => {
    const ring = Array.from({ length: size }, () => make(0))
    const cancels = ring.map((store, index) =>
      store.subscribe(ring[(index + 1) % size].apply((count) => count + 1))(),
    )
    expect(() => set(ring[0], 1)).toThrow(/loop/)
    expect(ring[0].read()).toBe(1001)
    cancels.forEach((cancel) => cancel())
    const heard = []
    ring[0].subscribe((count) => (count ? heard.push(count) : set(ring[0], -1)))()
    set(ring[0], 0)
    expect(heard).toEqual([-1])
  })

  test('names a loop whose listener subscribes anew each time', () => {
    const store = make(0)
    const listener = (count) => {
      cancel()
      cancel = store.subscribe(listener)()
      set(store, count + 1)
    }
    let cancel = store.subscribe(listener)()
    expect(() => set(store, 1)).toThrow(/loop/)
  })

  test('follows a chain of 10,000 stores, each of which also writes to one log', () => {
    const chain = Array.from({ length: 10_000 }, () => make(0))
    const log = make(0)
    const heard = listen(log)
    chain.slice(1).forEach((next, index) =>
      chain[index].subscribe((state) => {
        set(next, state)
        set(log, index + 1)
      })(),
    )
    set(chain[0], 'end')
    expect([chain.at(-1).read(), heard.at(-1)]).toEqual(['end', 9_999])
  })

  test('refuses wrong arguments at the call', () => {
    const store = make(0)
    expect(() => store.apply(1)).toThrow(/^reducer must be a function/)
    expect(() => store.subscribe()).toThrow(new TypeError('listener must be a function'))
  })
})
