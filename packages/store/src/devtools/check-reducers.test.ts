import { produce } from 'immer'
import { List } from 'immutable'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { at, create, focus, observe, select, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { undoable } from '../undo/index.ts'
import { optimistic } from '../workflow/index.ts'
import { checkReducers } from './index.ts'

beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

/** Takes what has been reported so far. */
const reports = () => console.error.mock.calls.splice(0).map(([error]) => error.message)
const expectReport = (text) => expect(reports()).toEqual([expect.stringContaining(text)])

const checked = (state) => {
  const store = create(() => state)()
  checkReducers(store)()
  return store
}
const same = (state) => state

describe('mutations', () => {
  test('`reverse()` is reported with the name and the path, once', () => {
    const list = checked([1, 2])
    const flip = (all) => all.reverse()
    list.apply(flip)()
    expectReport(
      'state[0] was mutated, either by the reducer "flip" or by other code since the checks began',
    )
    list.apply(same)()
    expect(reports()).toEqual([])
  })

  test('`push`, then `return all`, is reported through a part', () => {
    const store = checked({ list: [1] })
    at(store, 'list').apply((all) => {
      all.push(2)
      return all
    })()
    expectReport('state.list[1] was mutated, either by an anonymous reducer')
  })

  test('one between two reducers is reported with both names', () => {
    const store = checked({})
    const signIn = () => ({ user: { name: 'Ann' } })
    store.apply(signIn)()
    store.read().user.name = 'Bob'
    store.apply(same)()
    expectReport(
      'state.user.name was mutated, either by the reducer "same" or by other code since "signIn"',
    )
  })

  class Cart {
    items = []
  }
  const key = {}
  test.each([
    ['state.a', { a: 1, b: 2 }, (state) => delete state.a],
    ['state.b', { a: 1, b: 2 }, (state) => delete state.b],
    ['state["a b"]', {}, (state) => (state['a b'] = undefined)],
    ['state[1]', [1, 2], (state) => state.pop()],
    ['state.get("a")', new Map(), (state) => state.set('a', 1)],
    ['state.get(1)', new Map([[1, 1]]), (state) => state.clear()],
    ['state.get(…).n', new Map([[key, { n: 1 }]]), (state) => state.get(key).n++],
    ['state.tags[1]', { tags: new Set('a') }, (state) => state.tags.add('b')],
    ['state[0].n', new Set([{ n: 1 }]), (state) => state.forEach((item) => item.n++)],
    ['state.day', { day: new Date(0) }, (state) => state.day.setTime(1)],
    ['state.items[0]', new Cart(), (state) => state.items.push(1)],
    ['state.get(7).done', table([[7, { done: false }]]), (state) => (state.get(7).done = true)],
    ['state.a[0]', Object.freeze({ a: [] }), (state) => state.a.push(1)],
  ])('one at %s is found, though the reducer drops the old state', (path, state, mutate) => {
    checked(state).apply((old) => (mutate(old), 'gone'))()
    expectReport(`${path} was mutated`)
  })

  test("a table's row that is mutated in `update`, or through `at`, is reported", () => {
    const store = checked({ todos: table([['a', { n: 0 }]]) })
    const bump = (row) => (row.n++, row)
    at(store, 'todos').apply((rows) => rows.update('a', bump))()
    expectReport('state.todos.get("a").n was mutated')
    at(at(store, 'todos'), 'a').apply(bump)()
    expectReport('state.todos.get("a").n was mutated, either by the reducer "bump"')
  })

  test('one inside a cycle, or at the end of a very long chain, is found', () => {
    const ring = { peers: new Map() }
    ring.peers.set(1, { ring, n: 0 })
    checked(ring).apply((state) => (state.peers.get(1).n++, state))()
    expectReport('state.peers.get(1).n was mutated')

    const last = { n: 0 }
    const chain = Array.from({ length: 20_000 }).reduce((next) => ({ next }), last)
    checked(chain).apply((state) => (last.n++, state))()
    expectReport('.next.next.n was mutated')
  })

  test('in a transaction the right reducer is named, even if it is rolled back', () => {
    const list = checked([])
    const append = (all) => (all.push(2), all)
    const failing = transaction(() => {
      list.apply(() => [1])()
      list.apply(append)()
      throw Error('undo')
    })
    expect(failing).toThrow('undo')
    expectReport('state[1] was mutated, either by the reducer "append"')
  })

  test('many mutated rows are one short report', () => {
    const rows = checked(Array.from({ length: 100 }, () => ({ done: false })))
    rows.apply((all) => all.map((row) => Object.assign(row, { done: true })))()
    expect(reports()[0].split('\n').slice(3)).toEqual(['And 97 more.'])
  })
})

describe('promises', () => {
  const load = async () => 1

  test.each([null, 0, {}])('an async reducer on %j is reported', (state) => {
    checked(state).apply(load)()
    expectReport('state is now a promise, from the reducer "load"')
  })

  test("a part's async reducer is reported once", () => {
    const store = checked({ count: 0 })
    at(store, 'count').apply(load)()
    store.apply((state) => ({ ...state }))()
    expectReport('state.count is now a promise, from the reducer "load"')
  })

  test('a promise that is kept for `use` is not reported', () => {
    const store = checked({ request: null, list: [{}, load()] })
    for (const _ of [1, 2]) store.apply((state) => ({ ...state, request: load() }))()
    at(store, 'list').apply((all) => [...all].reverse())()
    expect(reports()).toEqual([])
  })
})

test('a write that leaves holes is reported, and later writes to that array are not', () => {
  const store = checked({ rows: ['a', 'b', 'c'] })
  const rows = at(store, 'rows')
  const rename = () => 'C'
  rows.apply(() => [])()
  at(rows, 2).apply(rename)()
  expectReport('state.rows[0] is a hole, left by the reducer "rename"')
  at(rows, 2).apply(() => 'D')()
  expect(reports()).toEqual([])
})

test.each([
  ['at', (store) => at(store, 'own'), 'state[0]'],
  [
    'focus',
    (store) => focus(store, { get: ({ own }) => ({ own }), set: () => same }),
    'state.own[0]',
  ],
])('a part from %s is checked alone, whoever mutates it', (_, partOf, path) => {
  const store = create(() => ({ own: [], other: [] }))()
  checkReducers(partOf(store))()
  store.apply((state) => (state.other.push(1), { ...state }))()
  expect(reports()).toEqual([])
  store.apply((state) => (state.own.push(1), state))()
  expectReport(`${path} was mutated`)
  store.apply(() => null)()
  expect(reports()).toEqual([])
})

test.each([
  ['undoable', (store) => undoable(store)()],
  ['optimistic', (store) => optimistic(store)().writable(() => new Promise(() => {}))],
])('a store from %s is checked like any other', (_, wrap) => {
  const store = wrap(create(() => ({ list: [1] }))())
  const stop = checkReducers(store)()
  const append = (all) => (all.push(2), [...all])
  at(store, 'list').apply((all) => [...all])()
  expect(reports()).toEqual([])
  at(store, 'list').apply(append)()
  expectReport('state.list[1] was mutated, either by the reducer "append"')
  stop()
  at(store, 'list').apply(append)()
  expect(reports()).toEqual([])
})

test('pure updates draw no report, and nor does what changes inside by design', () => {
  class Totals {
    _cache = 0
    get fresh() {
      return {}
    }
  }
  const odd = {
    totals: new Totals(),
    list: List([1]),
    bytes: new Uint8Array(1),
    element: { $$typeof: Symbol.for('react.element'), _store: { validated: 0 } },
    controller: new AbortController(),
    ratio: NaN,
    get now() {
      throw Error('a getter was run')
    },
  }
  const store = checked({ odd, todos: table([[1, { n: 0 }]]), user: { tags: [] } })
  odd.totals._cache++
  odd.list.hashCode()
  odd.element._store.validated++
  odd.controller.abort()
  at(store, 'todos').apply((rows) => rows.with(2, { n: rows.ids.length }).move(2, 0))()
  at(store, 'user').apply(produce((user) => void user.tags.push('a')))()
  expect(reports()).toEqual([])
})

test('it changes and freezes nothing, runs a reducer once, and leaves observers as they were', () => {
  const next = { list: [1] }
  const [reducer, observer] = [vi.fn(() => next), vi.fn()]
  const store = checked({})
  observe(store, observer)()
  store.apply(reducer)()
  expect(store.read()).toBe(next)
  expect([Object.isFrozen(next), Reflect.ownKeys(next)]).toEqual([false, ['list']])
  expect([reducer.mock.calls.length, observer.mock.calls.length]).toEqual([1, 1])
})

test('a state that cannot be inspected does not make `apply` fail', () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  const store = checked({})
  store.apply(() => ({ proxy, n: 1 }))()
  expect([store.read().n, reports()]).toEqual([1, [expect.stringContaining('revoked')]])
})

test('it keeps no old state alive', async () => {
  const store = checked(0)
  store.apply(() => ({ rows: [{}] }))()
  const old = new WeakRef(store.read().rows[0])
  store.apply(() => ({ rows: [] }))()
  expect(await isCollected(old)).toBe(true)
})

test('nothing is checked before the IO is run, or after it is stopped', () => {
  const list = create(() => [])()
  const slip = list.apply((all) => (all.push(1), all))
  const start = checkReducers(list)
  slip()
  const [stopOne, stopOther] = [start(), start()]
  stopOne()
  slip()
  expect(reports()).toHaveLength(1)
  stopOther()
  slip()
  expect(reports()).toEqual([])
})

test('wrong arguments fail at the call', () => {
  const store = create(() => 0)()
  expect(() => checkReducers({})).toThrow('store must be a store')
  expect(() => checkReducers(select(store, same))).toThrow('not a Readable')
  const { read, subscribe, apply } = store
  expect(() => checkReducers({ read, subscribe, apply })).toThrow('must be made by create')
})
