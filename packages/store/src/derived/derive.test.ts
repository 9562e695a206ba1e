import { expect, test, vi } from 'vitest'
import { handWritten, listen, set, thrownBy } from '../../../../test/support/stores.ts'
import { at, combine, create, focus, select, shallowEqual } from '../index.ts'

const identity = (state) => state
const nameLens = { get: (user) => user.name, set: (name) => (user) => ({ ...user, name }) }

test('a selector waits to be read, and runs once per change of its input', () => {
  const store = create(() => 1)()
  const double = vi.fn((count) => count * 2)
  const doubled = select(store, double)
  set(store, 2)
  expect(double).not.toHaveBeenCalled()
  expect([doubled.read(), doubled.read()]).toEqual([4, 4])
  const heard = [listen(doubled), listen(doubled)]
  set(store, 3)
  expect(heard).toEqual([[6], [6]])
  expect(double.mock.calls).toEqual([[2], [3]])
})

test('a selection that equals the last one keeps its identity and tells nobody', () => {
  const store = create(() => [1, 2])()
  const even = select(store, (all) => all.filter((n) => n % 2 === 0), { equals: shallowEqual })
  const before = even.read()
  const heard = listen(even)
  set(store, [2, 3])
  expect(even.read()).toBe(before)
  set(store, [4])
  expect(heard).toEqual([[4]])
})

test.each([
  ['select', (source) => select(source, identity)],
  ['combine', (source) => combine({ source })],
  ['focus', (source) => focus(source, nameLens)],
  ['at', (source) => at(source, 'name')],
])('%s holds one subscription while it has subscribers, and none otherwise', (_, derive) => {
  const source = handWritten({ name: 'a' })
  const derived = derive(source)
  const listener = vi.fn()
  const start = derived.subscribe(listener)
  derived.read()
  expect(source.subscribers()).toBe(0)
  const [first, second] = [start(), start()]
  first()
  first()
  expect(source.subscribers()).toBe(1)
  set(source, { name: 'b' })
  second()
  expect(source.subscribers()).toBe(0)
  start()
  second()
  set(source, { name: 'c' })
  expect(listener).toHaveBeenCalledTimes(2)
})

test.each([
  ['made by create', (state) => create(() => state)()],
  ['written by hand', handWritten],
])('a diamond on a root %s never shows a mixed state, in either input order', (_, make) => {
  const a = make(0)
  const b = select(a, identity)
  const c = select(b, identity)
  const heard = [listen(combine([b, c])), listen(combine([c, b]))]
  set(a, 1)
  expect(heard).toEqual([[[1, 1]], [[1, 1]]])
})

test('an earlier listener of the source reads the new derived value', () => {
  const store = create(() => 1)()
  const text = select(store, String)
  const seen = []
  store.subscribe(() => seen.push(text.read()))()
  listen(text)
  set(store, 2)
  expect(seen).toEqual(['2'])
})

test('a ladder of 100 diamonds reads its root a few times per rung, not 2^100 times', () => {
  const root = handWritten(0)
  const read = vi.fn(root.read)
  let top = { ...root, read }
  for (let rung = 0; rung < 100; rung++) {
    top = select(combine([select(top, identity), at(combine([top]), 0)]), ([a, b]) => (a + b) / 2)
  }
  const heard = listen(top)
  read.mockClear()
  set(root, 1)
  expect(heard).toEqual([1])
  expect(read.mock.calls.length).toBeLessThan(1000)
})

test('a chain of 10,000 derived stores is read, heard and let go, with each selector run once', () => {
  const root = handWritten(0)
  const increment = vi.fn((count) => count + 1)
  let last = root
  for (let link = 0; link < 10_000; link++) last = select(last, increment)
  const listener = vi.fn()
  const cancel = last.subscribe(listener)()
  set(root, 1)
  cancel()
  expect(listener.mock.calls).toEqual([[10_001]])
  expect([increment.mock.calls.length, root.subscribers()]).toEqual([20_000, 0])
})

test('a source that refuses a subscription leaves the others unsubscribed', () => {
  const source = handWritten(0)
  const refusing = { read: () => 0, subscribe: () => () => refusing.missing() }
  expect(combine([source, refusing]).subscribe(() => {})).toThrow(TypeError)
  expect(source.subscribers()).toBe(0)
})

test('a selector that throws fails reads and listeners, and recovers with its input', () => {
  const store = create(() => ({ user: { name: 'a' } }))()
  const user = select(store, (state) => ({ name: state.user.name }))
  const [heard, heardByKey] = [listen(user), listen(at(user, 'name'))]
  expect(thrownBy(() => set(store, {})).errors).toEqual([
    expect.any(TypeError),
    expect.any(TypeError),
  ])
  expect(user.read).toThrow(TypeError)
  set(store, { user: { name: 'b' } })
  expect([heard, heardByKey]).toEqual([[{ name: 'b' }], ['b']])
})

test('a subscription that fails on a selector leaves nothing subscribed', () => {
  const source = handWritten(null)
  expect(select(source, (user) => user.name).subscribe(() => {})).toThrow(TypeError)
  expect(source.subscribers()).toBe(0)
})

test('combine keeps the shape of its argument, and its value while no input changes', () => {
  const [a, b] = [create(() => 1)(), create(() => 'x')()]
  const symbol = Symbol('key')
  const object = combine({ a, [symbol]: b, ['__proto__']: b })
  const tuple = combine([a, b, a])
  const first = tuple.read()
  expect(Object.entries(object.read())).toEqual([
    ['a', 1],
    ['__proto__', 'x'],
  ])
  expect(object.read()[symbol]).toBe('x')
  expect(tuple.read()).toBe(first)
  set(a, 2)
  expect([first, tuple.read(), combine([]).read()]).toEqual([[1, 'x', 1], [2, 'x', 2], []])
})

test('focus copies only the path, and an unchanged part leaves the whole as it was', () => {
  const before = { name: 'a', friends: [] }
  const store = create(() => before)()
  const name = focus(store, nameLens)
  set(name, 'a')
  expect(store.read()).toBe(before)
  set(name, 'b')
  expect(store.read()).toEqual({ name: 'b', friends: [] })
  expect(store.read().friends).toBe(before.friends)
})

test('a reducer on focus gets the value that read gives, also when the lens builds fresh ones', () => {
  const store = create(() => ({ x: 1 }))()
  const part = focus(store, {
    get: ({ x }) => [x],
    set:
      ([x]) =>
      () => ({ x }),
  })
  const [whole, value] = [store.read(), part.read()]
  set(part, value)
  expect(store.read()).toBe(whole)
})

test('wrong arguments fail at the call', () => {
  const store = create(() => 0)()
  const cases = [
    [() => select(identity, store), /^source must be a store/],
    [() => select(store), 'selector must be a function'],
    [() => select(store, identity, shallowEqual), 'options must be an object: { equals }'],
    [() => select(store, identity, { equals: true }), 'equals must be a function'],
    [() => combine(store), 'sources must be an object or an array of stores'],
    [() => combine(), 'sources must be an object or an array of stores'],
    [() => combine({ store, other: 1 }), 'sources[other] must be a store'],
    [() => focus(select(store, identity), nameLens), /with apply/],
    [() => focus(store), 'get must be a function'],
    [() => focus(store, { get: identity }), 'set must be a function'],
    [() => at(undefined, 'a'), 'source must be a store'],
  ]
  for (const [call, message] of cases) {
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  }
})
