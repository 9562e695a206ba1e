import { expect, test, vi } from 'vitest'
import { handWritten, set, thrownBy } from '../../../../test/support/stores.ts'
import { at, create, focus, observe, select, transaction } from '../index.ts'

const increment = (count) => count + 1
const record = (store) => {
  const commits = []
  observe(store, (commit) => commits.push(commit))()
  return commits
}
const steps = (commits) => commits.map(({ before, after }) => [before, after])

test('an observer hears every apply with its reducer, even one that changed nothing', () => {
  const store = create(() => 0)()
  const commits = record(store)
  const keep = (count) => count
  store.apply(increment)()
  store.apply(keep)()
  expect(commits).toEqual([
    { reducer: increment, before: 0, after: 1 },
    { reducer: keep, before: 1, after: 1 },
  ])
})

test('observers hear before listeners, also of an update made in a listener', () => {
  const store = create(() => 0)()
  const log = []
  store.subscribe((state) => state === 1 && set(store, 2))()
  store.subscribe((state) => log.push(`listener ${state}`))()
  observe(store, ({ after }) => log.push(`observer ${after}`))()
  set(store, 1)
  expect(log).toEqual(['observer 1', 'observer 2', 'listener 2'])
})

test('an update made in an observer reaches all observers in order, and none is re-entered', () => {
  const store = create(() => 0)()
  const log = []
  observe(store, ({ after }) => {
    if (after === 1) set(store, 2)
    log.push(`A ${after}`)
  })()
  observe(store, ({ after }) => log.push(`B ${after}`))()
  set(store, 1)
  expect(log).toEqual(['A 1', 'B 1', 'A 2', 'B 2'])
})

test('observers hear the steps of a transaction at its end, without those rolled back', () => {
  const store = create(() => 0)()
  const commits = record(store)
  const failing = transaction(() => {
    set(store, 99)
    throw new Error('no')
  })
  thrownBy(failing)
  transaction(() => {
    set(store, 1)
    thrownBy(failing)
    transaction(() => set(store, 2))()
    expect(commits).toEqual([])
  })()
  expect(steps(commits)).toEqual([
    [0, 1],
    [1, 2],
  ])
})

test('observing starts when run, and cancelling takes effect at once', () => {
  const store = create(() => 0)()
  const observer = vi.fn()
  const start = observe(store, observer)
  set(store, 1)
  const cancel = start()
  transaction(() => [set(store, 2), cancel(), cancel()])()
  set(store, 3)
  expect(observer).not.toHaveBeenCalled()
})

test('an observer that throws stops nobody, and is reported like a listener', () => {
  const store = create(() => 0)()
  const failure = new Error('observer')
  const listener = vi.fn()
  observe(store, () => {
    throw failure
  })()
  const commits = record(store)
  store.subscribe(listener)()
  expect(thrownBy(() => set(store, 1)).errors).toEqual([failure])
  expect([commits.length, listener.mock.calls]).toEqual([1, [[1]]])
})

test('an observer that updates for ever is a loop, and the store works on', () => {
  const store = create(() => 0)()
  const cancel = observe(store, store.apply(increment))()
  expect(() => set(store, 1)).toThrow(/loop/)
  cancel()
  set(store, -1)
  expect(store.read()).toBe(-1)
})

test('an observer may update another store for each of thousands of commits', () => {
  const [store, log] = [create(() => 0)(), create(() => 0)()]
  observe(store, log.apply(increment))()
  const many = () => Array.from({ length: 3000 }, store.apply(increment))
  many()
  transaction(many)()
  expect(log.read()).toBe(6000)
})

test("on a part, the reducer is the whole's reducer as seen from that part", () => {
  const store = create(() => ({ counts: { a: 1, b: 10 } }))()
  const a = at(at(store, 'counts'), 'a')
  const commits = record(a)
  a.apply(increment)()
  store.apply(({ counts }) => ({ counts: { ...counts, a: counts.a * counts.b } }))()
  at(at(store, 'counts'), 'b').apply(increment)()
  expect(steps(commits)).toEqual([
    [1, 2],
    [2, 20],
    [20, 20],
  ])
  expect(commits.map(({ reducer }) => reducer(5))).toEqual([6, 50, 5])
  expect(commits[0].reducer.name).toBe('increment')
})

test('a lens that builds fresh values reports the very objects that read gives', () => {
  const store = create(() => ({ x: 0, y: 0 }))()
  const point = focus(store, {
    get: ({ x, y }) => [x, y],
    set:
      ([x, y]) =>
      () => ({ x, y }),
  })
  const before = point.read()
  const commits = record(point)
  transaction(() => [set(point, [1, 1]), set(point, [2, 2])])()
  expect(commits[0].before).toBe(before)
  expect(commits[0].after).toEqual([1, 1])
  expect(commits[1].before).toBe(commits[0].after)
  expect(commits[1].after).toBe(point.read())
})

test('what has no root of its own cannot be observed, and that fails at the call', () => {
  const store = create(() => ({ a: 1 }))()
  const derived = select(store, (state) => state)
  for (const source of [handWritten({}), at(handWritten({}), 'a'), derived, at(derived, 'a')]) {
    expect(() => observe(source, () => {})).toThrow(/must be made by create/)
  }
  expect(() => observe(store)).toThrow(new TypeError('observer must be a function'))
  expect(() => observe(null, () => {})).toThrow(new TypeError('store must be a store'))
})
