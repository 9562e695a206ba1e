import fc from 'fast-check'
import { apply, either as E, function as F, state as S, taskEither as TE } from 'fp-ts'
import { describe, expect, test, vi } from 'vitest'
import { at, create, observe, transaction, watch } from '../index.ts'
import { ap, Apply, applyEither, applyState, applyTaskEither, Functor, map } from './index.ts'

const { flow, identity, pipe } = F
const storeOf = (state) => create(() => state)()
const fn = fc.func(fc.integer({ min: 0, max: 3 }))

/** Two stores are the same if, under random updates, they read and tell the same. */
const expectLaw = (sides) =>
  fc.assert(
    fc.property(fn, fn, fc.array(fc.tuple(fc.nat(2), fc.integer(), fn)), (f, g, updates) => {
      const stores = [storeOf(0), storeOf(f), storeOf(g)]
      const [left, right] = sides(...stores, f, g).map((source) => {
        const log = []
        watch(source, (state) => log.push(state))()
        return { source, log }
      })
      for (const [index, number, func] of updates) {
        stores[index].apply(() => (index ? func : number))()
        expect(left.source.read()).toBe(right.source.read())
      }
      expect(left.log).toEqual(right.log)
    }),
    { seed: 1 },
  )

describe.each([
  ['Functor', Functor],
  ['Apply', Apply],
])('the map of %s', (_, { map }) => {
  test('keeps identity', () => expectLaw((fa) => [map(fa, identity), fa]))

  test('keeps composition', () =>
    expectLaw((fa, _fab, _fbc, f, g) => [map(fa, flow(f, g)), map(map(fa, f), g)]))
})

describe('ap', () => {
  test('is associative under composition', () =>
    expectLaw((fa, fab, fbc) => {
      const composing = Apply.map(fbc, (bc) => (ab) => (a) => bc(ab(a)))
      return [Apply.ap(Apply.ap(composing, fab), fa), Apply.ap(fbc, Apply.ap(fab, fa))]
    }))

  test('with a function that never changes is map, in a pipe too', () =>
    expectLaw((fa, _fab, _fbc, f) => [pipe(storeOf(f), ap(fa)), pipe(fa, map(f))]))

  test('works with sequenceS, and never shows a mixed state', () => {
    const count = storeOf(1)
    const double = map((n) => n * 2)(count)
    const listener = vi.fn()
    apply.sequenceS(Apply)({ count, double }).subscribe(listener)()
    count.apply(() => 2)()
    expect(listener.mock.calls).toEqual([[{ count: 2, double: 4 }]])
  })
})

describe('applyState', () => {
  const takeId = pipe(
    S.get(),
    S.chainFirst((id) => S.put(id + 1)),
  )

  test('runs a whole computation as one update, on each run, and gives its result', () => {
    const store = storeOf({ id: 1 })
    const listener = vi.fn()
    store.subscribe(listener)()
    const takeTwo = applyState(at(store, 'id'), S.sequenceArray([takeId, takeId]))
    expect(store.read()).toEqual({ id: 1 })
    expect([...takeTwo(), ...takeTwo()]).toEqual([1, 2, 3, 4])
    expect(listener.mock.calls).toEqual([[{ id: 3 }], [{ id: 5 }]])
  })

  test('gives the committed result even if a tool runs the reducer again', () => {
    const store = storeOf(1)
    observe(store, ({ reducer }) => reducer(100))()
    expect(applyState(store, takeId)()).toBe(1)
  })

  test('is rolled back with its transaction', () => {
    const store = storeOf(1)
    expect(transaction(() => applyState(store, takeId)().missing())).toThrow(TypeError)
    expect(store.read()).toBe(1)
  })
})

test('applyEither applies a Right and leaves the state alone on a Left', () => {
  const stock = storeOf(1)
  const listener = vi.fn()
  stock.subscribe(listener)()
  const take = applyEither(stock, (count) => (count ? E.right(count - 1) : E.left('sold out')))
  expect([take(), take(), stock.read()]).toEqual([E.right(0), E.left('sold out'), 0])
  expect(listener).toHaveBeenCalledOnce()
})

test('applyTaskEither applies a Right to the state of that moment, and passes a Left on', async () => {
  const store = storeOf(1)
  const double = TE.right((count) => count * 2)
  const running = applyTaskEither(store, double)()
  store.apply(() => 5)()
  expect(await running).toEqual(E.right(undefined))
  expect(await applyTaskEither(store, TE.left('offline'))()).toEqual(E.left('offline'))
  expect(store.read()).toBe(10)
})

test('wrong arguments and results are refused, and change nothing', async () => {
  const store = storeOf(1)
  expect(() => map(1)).toThrow('f must be a function')
  expect(() => ap({})).toThrow('fa must be a store')
  expect(() => applyState(identity, store)).toThrow('store must be a store')
  expect(() => applyEither(store)).toThrow('reducer must be a function')
  expect(() => applyTaskEither(store, Promise.resolve())).toThrow('task must be a function')
  expect(applyState(store, () => 2)).toThrow('must be a pair')
  expect(applyEither(store, () => 2)).toThrow('must be an Either')
  await expect(applyTaskEither(store, async () => 2)()).rejects.toThrow('must be an Either')
  await expect(applyTaskEither(store, TE.right(2))()).rejects.toThrow('must be a function')
  expect(store.read()).toBe(1)
})

test('a run of applyEither that gave a Left changes nothing when a tool runs it again', () => {
  const stock = storeOf(0)
  const reducers = []
  observe(stock, ({ reducer }) => reducers.push(reducer))()
  const take = applyEither(stock, (count) => (count < 3 ? E.left('sold out') : E.right(count - 3)))
  expect(take()).toEqual(E.left('sold out'))
  stock.apply(() => 3)()
  expect(take()).toEqual(E.right(0))
  const [refused, , granted] = reducers
  expect([refused(10), granted(1), granted(10)]).toEqual([10, 1, 7])
})
