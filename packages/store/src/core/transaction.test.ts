import { describe, expect, test, vi } from 'vitest'
import { handWritten, listen, set, storeKinds, thrownBy } from '../../../../test/support/stores.ts'
import { at, combine, create, select, transaction } from '../index.ts'

const failure = new Error('no')
const failAfter = (effect) =>
  transaction(() => {
    effect()
    throw failure
  })

describe.each(Object.entries(storeKinds))('on a store from %s', (_, make) => {
  test('reads see each step, listeners hear once at the end, and the result comes back', () => {
    const store = make(0)
    const heard = listen(store)
    const run = transaction(() => {
      set(store, 1)
      const seen = store.read()
      set(store, 2)
      return [seen, [...heard]]
    })
    expect(store.read()).toBe(0)
    expect(run()).toEqual([1, []])
    expect(heard).toEqual([2])
  })

  test('nested transactions opened in a listener deliver final values once', () => {
    const [trigger, a, b] = [make(0), make(0), make(0)]
    const heard = [listen(a), listen(b), listen(combine([a, b]))]
    trigger.subscribe(
      transaction(() => {
        set(a, 1)
        transaction(() => [set(b, 1), set(a, 2)])()
        set(b, 2)
      }),
    )()
    set(trigger, 1)
    expect(heard).toEqual([[2], [2], [[2, 2]]])
  })

  test('a throw restores every store, and nobody hears', () => {
    const before = { list: [] }
    const [a, b] = [make(before), make(0)]
    const heard = [listen(a), listen(b)]
    expect(thrownBy(failAfter(() => [set(a, 1), set(b, 1), set(a, 2)]))).toBe(failure)
    expect(a.read()).toBe(before)
    expect([b.read(), heard]).toEqual([0, [[], []]])
  })

  test('an inner failure that is caught undoes only the inner steps', () => {
    const store = make('')
    const append = (text) => store.apply((all) => all + text)
    transaction(() => {
      append('a')()
      thrownBy(failAfter(append('b')))
      append('c')()
    })()
    expect(store.read()).toBe('ac')
  })

  test('an outer failure undoes an inner success', () => {
    const store = make(0)
    thrownBy(failAfter(transaction(() => set(store, 1))))
    expect(store.read()).toBe(0)
  })

  test.each([false, true])(
    'one who subscribed inside a failure is told the restored state (with others: %s)',
    (withOthers) => {
      const store = make(0)
      if (withOthers) listen(store)
      let heard
      thrownBy(failAfter(() => [set(store, 1), (heard = listen(store))]))
      expect(heard).toEqual([0])
    },
  )

  test('an effect that returns a promise is rolled back', () => {
    const store = make(0)
    expect(transaction(async () => set(store, 1))).toThrow(/synchronous.*promise.*rolled back/)
    expect(store.read()).toBe(0)
  })

  test("a listener's error does not undo the transaction", () => {
    const store = make(0)
    store.subscribe(failAfter(() => {}))()
    expect(transaction(() => set(store, 1))).toThrow(AggregateError)
    expect(store.read()).toBe(1)
  })

  test('thousands of steps are no loop, even if a listener updates', () => {
    const [store, echo] = [make(0), make(0)]
    store.subscribe((count) => set(echo, count))()
    transaction(() => {
      for (let count = 1; count <= 5000; count++) set(store, count)
    })()
    expect(echo.read()).toBe(5000)
  })
})

test('a derived value that was read inside a failure comes back by identity', () => {
  const store = create(() => 1)()
  const boxed = select(store, (value) => ({ value }))
  const before = boxed.read()
  const heard = listen(boxed)
  thrownBy(failAfter(() => [set(store, 2), boxed.read()]))
  expect(boxed.read()).toBe(before)
  expect(heard).toEqual([])
})

test('a derived value that was first brought up to date inside a failure stays', () => {
  const store = create(() => 1)()
  const boxed = select(store, (value) => ({ value }))
  boxed.read()
  set(store, 2)
  let inside
  thrownBy(failAfter(() => [(inside = boxed.read()), set(store, 3), boxed.read()]))
  expect(boxed.read()).toBe(inside)
})

test('a derived value comes back by identity through nested failures', () => {
  const store = create(() => 1)()
  const boxed = select(store, (value) => ({ value }))
  const heard = listen(boxed)
  const show = (value) => () => [set(store, value), boxed.read()]
  thrownBy(failAfter(() => [thrownBy(failAfter(show(2))), show(3)()]))
  expect(heard).toEqual([])
})

test('a key first subscribed inside a failure is told the restored value', () => {
  const store = create(() => ({ a: 0, b: 0 }))()
  listen(at(store, 'a'))
  let heard
  thrownBy(failAfter(() => [set(store, { a: 0, b: 1 }), (heard = listen(at(store, 'b')))]))
  expect(heard).toEqual([0])
})

test("the effect's error is thrown, and a listener's error after the rollback is logged", () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const store = create(() => 0)()
  const second = new Error('listener')
  const start = store.subscribe(() => {
    throw second
  })
  expect(thrownBy(failAfter(() => [set(store, 1), start()]))).toBe(failure)
  expect(logged.mock.calls).toEqual([[second]])
  logged.mockRestore()
})

test('a transaction is no way to apply inside a reducer', () => {
  const store = create(() => 0)()
  expect(store.apply(transaction(() => set(store, 1)))).toThrow('inside a reducer')
  expect(store.apply(() => [transaction(() => {})(), set(store, 1)])).toThrow('inside a reducer')
})

test('a foreign store is not rolled back, and what is derived from it follows it', () => {
  const foreign = handWritten({ count: 0 })
  const count = at(foreign, 'count')
  const heard = listen(count)
  thrownBy(failAfter(() => set(count, 1)))
  expect([count.read(), heard]).toEqual([1, [1]])
})

test('the effect must be a function', () => {
  expect(() => transaction()).toThrow(new TypeError('effect must be a function'))
})
