import { at, combine, focus, observe, select, shallowEqual, transaction } from '@carafe/store'
import { same, thrownBy } from '../fixtures/harness.ts'
import { fail, hear, increment, put, storeOf } from '../fixtures/stores.ts'

export const derived = {
  'select is lazy, runs once per change and honours equals': () => {
    const store = storeOf({ a: 1 })
    let runs = 0
    const keys = select(store, (state) => (runs++, Object.keys(state)), { equals: shallowEqual })
    same(runs, 0)
    const heard = hear(keys)
    put(store, { a: 2 })
    put(store, { b: 2 })
    same([keys.read(), heard, runs], [['b'], [['b']], 3])
  },

  'two paths from one root never show a mix of old and new': () => {
    const count = storeOf(1)
    const next = select(count, increment)
    const heard = [hear(combine([count, next])), hear(combine({ count, next }))]
    put(count, 5)
    same(heard, [[[5, 6]], [{ count: 5, next: 6 }]])
  },

  'at gives the same part for the same key, and wakes only that key': () => {
    for (const rows of [{ 0: 0, 1: 0 }, [0, 0], new Map([0, 1].map((key) => [key, 0]))]) {
      const store = storeOf(rows)
      const heard = [hear(at(store, 0)), hear(at(store, 1))]
      at(store, 1).apply(increment)()
      put(store, rows)
      same([at(store, 1) === at(store, 1), heard], [true, [[], [1, 0]]])
    }
  },

  'at takes __proto__ and constructor as ordinary keys': () => {
    for (const start of [{}, Object.create(null)]) {
      const store = storeOf(start)
      same(at(store, 'constructor').read(), undefined)
      put(at(store, '__proto__'), { admin: true })
      put(at(store, 'name'), 'Zoë')
      same([store.read().admin, Object.keys(store.read())], [undefined, ['__proto__', 'name']])
      same(at(store, '__proto__').read(), { admin: true })
    }
  },

  'at refuses a write that has no container': () => {
    same(thrownBy(() => put(at(storeOf('Loading'), 'name'), 'Zoë')).name, 'TypeError')
    same(thrownBy(() => put(at(storeOf([]), 'name'), 'Zoë')).name, 'TypeError')
  },

  'a lens writes through, is observed and is rolled back': () => {
    const cart = storeOf({ cents: 100 })
    const euros = focus(cart, {
      get: ({ cents }) => cents / 100,
      set: (value) => () => ({ cents: value * 100 }),
    })
    const observed = []
    observe(euros, ({ reducer, before, after }) => observed.push([before, after, reducer(7)]))()
    thrownBy(transaction(() => [put(euros, 9), fail('refused')()]))
    euros.apply(increment)()
    same([cart.read(), observed], [{ cents: 200 }, [[1, 2, 8]]])
  },

  'a source written by hand is followed only while there are subscribers': () => {
    const store = storeOf(1)
    let open = 0
    const subscribe = (listener) => () => {
      const cancel = store.subscribe(listener)()
      open++
      return () => (open--, cancel())
    }
    const heard = []
    const cancel = select({ read: store.read, subscribe }, String).subscribe((text) =>
      heard.push(text),
    )()
    put(store, 2)
    same([heard, open], [['2'], 1])
    cancel()
    same(open, 0)
  },
}
