import { legacy_createStore as createStore } from 'redux'
import { BehaviorSubject, firstValueFrom, from, map, of, Subject, take, toArray } from 'rxjs'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { at, combine, create, select, transaction, watch } from '../index.ts'
import { internalsOf } from '../core/internals.ts'
import { fromObservable, toObservable, waitFor } from './index.ts'

const set = (store, value) => store.apply(() => value)()
const hear = (source) => {
  const heard = []
  return { heard, stop: source.subscribe((state) => heard.push(state))() }
}

afterEach(() => vi.restoreAllMocks())

describe('toObservable', () => {
  test('RxJS gets the current state and each later one', async () => {
    const store = create(() => 1)()
    const tens = from(toObservable(store)).pipe(map((count) => count * 10))
    const all = firstValueFrom(tens.pipe(take(3), toArray()))
    for (const count of [2, 2, 3, 4]) set(store, count)
    expect(await all).toEqual([10, 20, 30])
  })

  test('taking only the first value, or unsubscribing, leaves nothing subscribed', async () => {
    const subject = new BehaviorSubject(1)
    const observable = toObservable(fromObservable(subject, 0))
    expect(await firstValueFrom(from(observable))).toBe(1)
    expect(subject.observed).toBe(false)
    const subscription = observable.subscribe(() => {})
    expect(subject.observed).toBe(true)
    subscription.unsubscribe()
    expect(subject.observed).toBe(false)
  })

  test('a selector that throws ends the observable with its error', async () => {
    const subject = new Subject()
    const names = select(fromObservable(subject, { name: 'Ada' }), (user) => user.name)
    const all = firstValueFrom(from(toObservable(names)).pipe(toArray()))
    subject.next(null)
    await expect(all).rejects.toThrow(TypeError)
    expect(subject.observed).toBe(false)
  })

  test('an observer that updates the store is not re-entered', () => {
    const store = create(() => 0)()
    const log = []
    toObservable(store).subscribe((count) => {
      log.push('in ' + count)
      if (!count) set(store, 1)
      log.push('out ' + count)
    })
    expect(log).toEqual(['in 0', 'out 0', 'in 1', 'out 1'])
  })
})

describe('fromObservable', () => {
  test('is connected, once, only while it has subscribers, and keeps its last value', () => {
    const subject = new Subject()
    const subscribe = vi.spyOn(subject, 'subscribe')
    const store = fromObservable(subject, 'initial')
    subject.next('missed')
    expect(store.read()).toBe('initial')
    const [first, second] = [hear(store), hear(store)]
    subject.next('a')
    first.stop()
    subject.next('b')
    second.stop()
    subject.next('missed')
    expect([first.heard, second.heard, store.read()]).toEqual([['a'], ['a', 'b'], 'b'])
    expect([subscribe.mock.calls.length, subject.observed]).toEqual([1, false])
    expect(internalsOf(store).initial_).toBe('initial')
  })

  test('what is emitted while connecting is the current state, and not a later change', async () => {
    const store = fromObservable(of({ n: 1 }, { n: 2 }), { n: 0 })
    const watcher = vi.fn()
    watch(at(store, 'n'), watcher)()
    expect(watcher.mock.calls).toEqual([[2, undefined]])
    expect(hear(fromObservable(of(1), 0)).heard).toEqual([])
    expect(await waitFor(fromObservable(of(1), 0), Boolean)()).toBe(1)
  })

  test('a listener is not re-entered, and never hears an older or a repeated state', () => {
    const subject = new Subject()
    const store = fromObservable(subject, 0)
    const log = []
    store.subscribe((count) => {
      if (count === 1) subject.next(2)
      log.push(count)
    })()
    const { heard } = hear(store)
    subject.next(1)
    subject.next(2)
    expect([log, heard]).toEqual([[1, 2], [2]])
  })

  test('listeners wait for the end of a transaction, and see no mixed state', () => {
    const subject = new Subject()
    const other = create(() => 0)()
    const { heard } = hear(combine([fromObservable(subject, 0), other]))
    transaction(() => {
      subject.next(1)
      set(other, 1)
    })()
    expect(heard).toEqual([[1, 1]])
  })

  test('listeners do not run inside a reducer that makes the observable emit', () => {
    const subject = new Subject()
    const [store, copy] = [create(() => 0)(), create(() => 0)()]
    fromObservable(subject, 0).subscribe((count) => set(copy, count))()
    store.apply(() => (subject.next(7), 1))()
    expect([store.read(), copy.read()]).toEqual([1, 7])
  })

  test('a listener that throws stops nobody else', () => {
    const source = create(() => 0)()
    const store = fromObservable(toObservable(source), 0)
    store.subscribe(() => {
      throw Error('broken')
    })()
    const { heard } = hear(store)
    for (const count of [1, 2]) expect(() => set(source, count)).toThrow(/committed.*broken/)
    expect(heard).toEqual([1, 2])
  })

  test('listeners that emit for ever get an error that names the loop', () => {
    const subject = new Subject()
    const store = fromObservable(subject, 0)
    const stop = store.subscribe((count) => subject.next(count + 1))()
    expect(transaction(() => subject.next(1))).toThrow('listener loop')
    stop()
    const { heard } = hear(store)
    subject.next(-1)
    expect(heard).toEqual([-1])
  })

  test('an error of the observable is logged, and the last value stays', () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const subject = new Subject()
    const store = fromObservable(subject, 0)
    hear(store)
    subject.next(1)
    subject.error('offline')
    expect([store.read(), log.mock.calls, subject.observed]).toEqual([1, [['offline']], false])
  })

  test('takes anything that offers an observable, such as a Redux store', () => {
    const redux = createStore((count = 0, { type }) => count + Number(type === 'add'))
    const { heard } = hear(fromObservable(redux, 0))
    redux.dispatch({ type: 'add' })
    expect(heard).toEqual([1])
  })
})

test('wrong arguments fail at the call', () => {
  const store = create(() => 0)()
  for (const wrong of [null, Promise.resolve(), store]) {
    expect(() => fromObservable(wrong, 0)).toThrow('observable must be an observable')
  }
  expect(() => fromObservable(of(1), 0).subscribe(1)).toThrow('listener must be a function')
  expect(() => toObservable({})).toThrow('source must be a store')
  expect(() => toObservable(store).subscribe()).toThrow('observer must be a function or an object')
})

describe("an observable that a signal ends, as the browser's own", () => {
  test('is aborted when the last subscriber leaves, and gets a fresh signal with the next', () => {
    const signals = []
    const subscribe = (observer, { signal }) => observer.next(signals.push(signal))
    const store = fromObservable({ subscribe }, 0)
    const [first, second] = [hear(store), hear(store)]
    first.stop()
    expect(signals.map(({ aborted }) => aborted)).toEqual([false])
    second.stop()
    hear(store)
    expect([store.read(), signals.map(({ aborted }) => aborted)]).toEqual([2, [true, false]])
  })

  test('is the only kind that needs an AbortController', () => {
    vi.stubGlobal('AbortController', undefined)
    onTestFinished(() => vi.unstubAllGlobals())
    const subject = new Subject()
    hear(fromObservable(subject, 0)).stop()
    expect(subject.observed).toBe(false)
  })
})
