import { at, create, liftAndApply, observe, shallowEqual, transaction, watch } from '@carafe/store'
import { same, takeLogged, thrownBy } from '../fixtures/harness.ts'
import { fail, hear, increment, put, storeOf } from '../fixtures/stores.ts'

/** Rules 1 to 9 of docs/reference/store.md, on a store that `make` gives. The tenth is in memory.ts. */
export const rulesOn = (make) => ({
  '1. any value is a state, held as it is': () => {
    const store = make(0)
    for (const value of [fail('called'), Promise.resolve(), new Map(), {}, NaN, -0, null]) {
      put(store, value)
      same(Object.is(store.read(), value), true)
    }
  },

  '2. apply commits at once, and the same state notifies nobody': () => {
    const store = make(0)
    const heard = hear(store)
    for (const value of [0, NaN, NaN, 1]) put(store, value)
    same([heard, transaction(() => (put(store, 2), store.read()))()], [[NaN, 1, 2], 2])
  },

  '3. listeners run in order, and an update in one waits for it': () => {
    const store = make(0)
    const log = []
    store.subscribe((count) => {
      if (count === 1) put(store, 2)
      log.push(`first ${count}`)
    })()
    store.subscribe((count) => log.push(`second ${count}`))()
    put(store, 1)
    same(log, ['first 1', 'second 2', 'first 2'])
  },

  '4. each subscription is its own, hears only later changes and ends at once': () => {
    const store = make(0)
    const heard = []
    const listener = (count) => heard.push(count)
    const cancelFirst = store.subscribe(() => {
      cancelFirst()
      cancelSecond()
      cancelSecond()
      store.subscribe((count) => heard.push(`late ${count}`))()
    })()
    const cancelSecond = store.subscribe(listener)()
    store.subscribe(listener)()
    put(store, 1)
    put(store, 2)
    same(heard, [1, 2, 'late 2'])
  },

  '5. a listener that throws stops nobody': () => {
    const store = make(0)
    store.subscribe(fail('first'))()
    store.subscribe(fail('second'))()
    const heard = hear(store)
    const error = thrownBy(store.apply(increment))
    same([heard, error.errors], [[1], [Error('first'), Error('second')]])
    same([error.name, /^committed.*first/.test(error.message)], ['AggregateError', true])
    same(error instanceof (globalThis.AggregateError ?? Error), true)
  },

  '6. a reducer that throws or applies changes nothing': () => {
    const [store, other] = [make(0), storeOf(0)]
    same(thrownBy(store.apply(fail('broken'))), Error('broken'))
    same(thrownBy(store.apply(other.apply(increment))), Error('apply inside a reducer'))
    same([store.read(), other.read()], [0, 0])
  },

  '7. an endless loop is an error, and a long chain is not': () => {
    const store = make(0)
    store.subscribe(store.apply(increment))()
    same(/apply inside a listener loop/.test(thrownBy(store.apply(increment)).message), true)

    const chain = Array.from({ length: 2000 }, () => make(0))
    chain.slice(1).forEach((next, index) => chain[index].subscribe(next.apply(increment))())
    put(chain[0], 1)
    same(chain[1999].read(), 1)
  },

  '8. a transaction is all or nothing': () => {
    const [store, other] = [make(0), storeOf(0)]
    const heard = [hear(store), hear(other)]
    const write = () => [store, other, store].forEach((each) => each.apply(increment)())
    same(thrownBy(transaction(() => [write(), fail('refused')()])), Error('refused'))
    same(thrownBy(transaction(async () => write())).name, 'TypeError')
    same([store.read(), other.read(), heard], [0, 0, [[], []]])
    transaction(write)()
    same(heard, [[2], [1]])
  },

  '8. whoever subscribed inside a rolled-back transaction is told, even if it throws': () => {
    const store = make(0)
    let heard
    const refused = transaction(() => {
      put(store, 1)
      heard = hear(store)
      store.subscribe(fail('listener'))()
      fail('refused')()
    })
    same([thrownBy(refused), heard, takeLogged()], [Error('refused'), [0], [Error('listener')]])
  },

  '9. wrong arguments fail at the call': () => {
    const store = make(0)
    const calls = [() => store.apply(1), () => store.subscribe(), () => watch(create(Date), Date)]
    for (const call of calls) same(thrownBy(call).name, 'TypeError')
  },
})

export const rules = {
  ...rulesOn(storeOf),

  'watch, observe and liftAndApply report each step, with its name': () => {
    const store = storeOf(0)
    const [watched, observed] = [[], []]
    watch(store, (count, previous) => watched.push([previous, count]))()
    observe(store, ({ reducer, before, after }) => observed.push([reducer.name, before, after]))()
    const add = Object.defineProperty((step) => (count) => count + step, 'name', { value: 'add' })
    for (const step of [2, 0]) liftAndApply(add, store)(step)()
    same(watched.slice(1), [[0, 2]])
    same(observed, [
      ['add', 0, 2],
      ['add', 2, 2],
    ])
  },

  'shallowEqual looks one level into each kind': () => {
    const key = Symbol()
    const kinds = [
      (value) => ({ value }),
      (value) => ({ [key]: value }),
      (value) => [value],
      (value) => new Map([[0, value]]),
      (value) => new Set([value]),
      (value) => new Date(value),
    ]
    for (const kind of kinds)
      same([shallowEqual(kind(1), kind(1)), shallowEqual(kind(1), kind(2))], [true, false])
  },
}

export const rulesOnParts = rulesOn((value) => at(at(storeOf([new Map([[7, value]])]), 0), 7))
