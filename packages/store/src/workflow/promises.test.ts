import { getEventListeners } from 'node:events'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { create, observe, select, transaction } from '../index.ts'
import { changes, latest, waitFor } from './index.ts'

const tick = () => new Promise((resolve) => setTimeout(resolve))
const set = (store, value) => store.apply(() => value)()

/** A real store, and a view of it that counts its subscriptions. */
const counted = (initial) => {
  const store = create(() => initial)()
  const source = {
    open: 0,
    read: store.read,
    subscribe: (listener) => () => {
      const stop = store.subscribe(listener)()
      source.open++
      return () => (source.open--, stop())
    },
  }
  return { store, source }
}

const failAbove = (limit) => (count) => {
  if (count > limit) throw Error('too big')
  return count
}

const rollBack = (effect) =>
  expect(
    transaction(() => {
      effect()
      throw Error('undo')
    }),
  ).toThrow('undo')

describe('waitFor', () => {
  test('does nothing until it is run, and each run waits anew', async () => {
    const { store, source } = counted(1)
    const task = waitFor(source, (count) => count > 0)
    expect(source.open).toBe(0)
    expect(await task()).toBe(1)
    set(store, 2)
    expect(await task()).toBe(2)
    expect(source.open).toBe(0)
  })

  test('resolves with the first state that passes, however briefly it is held', async () => {
    const { store, source } = counted(0)
    const { signal } = new AbortController()
    const waiting = waitFor(source, (count) => count > 1, { signal })()
    for (const count of [1, 2, 3, 0]) set(store, count)
    expect(await waiting).toBe(2)
    expect([source.open, getEventListeners(signal, 'abort')]).toEqual([0, []])
  })

  test('an abort, before or during the wait, rejects with its reason', async () => {
    const { source } = counted(0)
    const controller = new AbortController()
    const task = waitFor(source, (count) => count > 0, controller)
    const waiting = task()
    controller.abort('enough')
    await expect(waiting).rejects.toBe('enough')
    await expect(task()).rejects.toBe('enough')
    expect(source.open).toBe(0)
  })

  test('an error of the predicate or a selector rejects the wait and not the update', async () => {
    const { store, source } = counted(0)
    const waits = [
      waitFor(source, (count) => failAbove(0)(count) > 5)(),
      waitFor(select(source, failAbove(0)), (count) => count > 5)(),
    ]
    set(store, 1)
    for (const wait of waits) await expect(wait).rejects.toThrow('too big')
    expect(source.open).toBe(0)
  })

  test('never resolves with a state that is rolled back', async () => {
    const { store } = counted(0)
    let waiting
    rollBack(() => {
      set(store, 1)
      waiting = waitFor(store, (count) => count > 0)()
    })
    await tick()
    set(store, 2)
    expect(await waiting).toBe(2)
  })
})

describe('changes', () => {
  test('gives the current state, then the newest whenever it is asked', async () => {
    const { store, source } = counted(0)
    const seen = []
    for await (const count of changes(source)) {
      seen.push(count)
      if (count === 0) [1, 2, 3].forEach((next) => set(store, next))
      if (count === 3) setTimeout(() => [4, 5].forEach((next) => set(store, next)))
      if (count === 5) break
    }
    expect(seen).toEqual([0, 3, 5])
    expect(source.open).toBe(0)
  })

  test('subscribes only once asked, and each loop is its own', async () => {
    const { source } = counted(undefined)
    const iterable = changes(source)
    const [first, second] = [iterable[Symbol.asyncIterator](), iterable[Symbol.asyncIterator]()]
    expect(source.open).toBe(0)
    expect(await first.next()).toEqual({ done: false, value: undefined })
    await first.return()
    expect(await second.next()).toEqual({ done: false, value: undefined })
    expect(source.open).toBe(1)
  })

  test('does not give the same state twice in a row', async () => {
    const { store } = counted(0)
    const iterator = changes(store)[Symbol.asyncIterator]()
    await iterator.next()
    set(store, 1)
    set(store, 0)
    const requests = [iterator.next(), iterator.next()]
    for (const count of [2, 3]) await tick().then(() => set(store, count))
    expect((await Promise.all(requests)).map(({ value }) => value)).toEqual([2, 3])
  })

  test.each(['abort', 'return'])('%s ends a loop that is waiting', async (how) => {
    const { source } = counted(0)
    const controller = new AbortController()
    const iterator = changes(source, controller)[Symbol.asyncIterator]()
    await iterator.next()
    const waiting = iterator.next()
    if (how === 'abort') controller.abort()
    else await iterator.return()
    expect([source.open, getEventListeners(controller.signal, 'abort')]).toEqual([0, []])
    expect([(await waiting).done, (await iterator.next()).done]).toEqual([true, true])
  })

  test('gives nothing with a signal that is already aborted', async () => {
    const iterable = changes(counted(0).source, { signal: AbortSignal.abort() })
    expect((await iterable[Symbol.asyncIterator]().next()).done).toBe(true)
  })

  test.each(['body', 'selector'])('an error of the %s leaves nothing subscribed', async (where) => {
    const { store, source } = counted(0)
    const loop = async () => {
      for await (const count of changes(select(source, failAbove(where === 'body' ? 9 : 0)))) {
        set(store, failAbove(0)(count) + 1)
      }
    }
    await expect(loop()).rejects.toThrow('too big')
    expect(source.open).toBe(0)
  })

  test('never gives a state that is rolled back', async () => {
    const { store } = counted(0)
    let request
    rollBack(() => {
      set(store, 1)
      request = changes(store)[Symbol.asyncIterator]().next()
    })
    expect((await request).value).toBe(0)
  })
})

describe('latest', () => {
  const setUp = () => {
    const store = create(() => 'none')()
    const runs = []
    const load = latest(
      store,
      (signal, ...args) =>
        new Promise((resolve, reject) => runs.push({ signal, args, resolve, reject })),
    )
    return { store, runs, load }
  }

  test('starts when its Task is run, and applies the reducer to the state of that moment', async () => {
    const { store, runs, load } = setUp()
    const task = load('a', 1)
    expect(runs).toEqual([])
    const done = task('ignored')
    set(store, 'later')
    runs[0].resolve((state) => state + '!')
    await done
    expect([store.read(), runs[0].args]).toEqual(['later!', ['a', 1]])
  })

  test.each([
    ['returns', (run) => run.resolve(() => 'old')],
    ['throws', (run) => run.reject(Error('old'))],
    ['never ends', () => {}],
  ])('an overtaken run that %s resolves and applies nothing', async (_, end) => {
    const { store, runs, load } = setUp()
    const [older, newer] = [load()(), load()()]
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, false])
    runs[1].resolve(() => 'new')
    await newer
    end(runs[0])
    await expect(older).resolves.toBeUndefined()
    await tick()
    expect(store.read()).toBe('new')
  })

  test('a run that ends late does not save the next one from being overtaken', async () => {
    const { runs, load } = setUp()
    load()()
    load()()
    runs[0].resolve(() => 'old')
    await tick()
    load()()
    expect(runs.map(({ signal }) => signal.aborted)).toEqual([true, true, false])
  })

  test('the failure of the newest run rejects, and a finished run is not aborted', async () => {
    const { store, runs, load } = setUp()
    const failing = load()()
    runs[0].reject(Error('offline'))
    await expect(failing).rejects.toThrow('offline')
    load()()
    expect([store.read(), runs[0].signal.aborted]).toEqual(['none', false])
  })

  test('a run started by an abort listener is the newest', async () => {
    const { runs, load } = setUp()
    load('first')()
    runs[0].signal.addEventListener('abort', () => load('third')())
    await load('second')()
    expect(runs.map(({ args, signal }) => [...args, signal.aborted])).toEqual([
      ['first', true],
      ['third', false],
    ])
  })

  test('work that throws at once, or gives no reducer, rejects', async () => {
    const { store } = setUp()
    await expect(latest(store, () => failAbove(0)(1))()()).rejects.toThrow('too big')
    await expect(latest(store, async () => 'state')()()).rejects.toThrow('must be a function')
  })

  test('lends the name of the work to an unnamed reducer', async () => {
    const { store } = setUp()
    const observer = vi.fn()
    observe(store, observer)()
    const loadUser = async () => () => 'Ada'
    await latest(store, loadUser)()()
    expect(observer.mock.lastCall[0].reducer.name).toBe('loadUser')
  })
})

test('wrong arguments fail at the call', () => {
  const { store, source } = counted(0)
  const { signal } = new AbortController()
  const unrun = create(() => 0)
  expect(() => waitFor(unrun, Boolean)).toThrow('source must be a store')
  expect(() => waitFor(store, true)).toThrow('predicate must be a function')
  expect(() => waitFor(store, Boolean, signal)).toThrow('options must be an object: { signal }')
  expect(() => changes(store, { signal: 1 })).toThrow('signal must be an AbortSignal')
  expect(() => changes(null)).toThrow('source must be a store')
  expect(() => latest(source, async () => {})).toThrow('store must be a store with apply')
  expect(() => latest(store)).toThrow('work must be a function')
})

describe('on an older engine', () => {
  const never = (signal) => waitFor(create(() => 0)(), Boolean, { signal })()

  test('waitFor rejects with an AbortError if the signal has no reason', async () => {
    const signal = Object.assign(new EventTarget(), { aborted: false })
    const waiting = never(signal)
    Object.assign(signal, { aborted: true }).dispatchEvent(new Event('abort'))
    await expect(waiting).rejects.toMatchObject({ name: 'AbortError' })
    await expect(never(signal)).rejects.toBeInstanceOf(Error)
  })

  test.each([null, 0, ''])('waitFor keeps the reason %j', (reason) =>
    expect(never(AbortSignal.abort(reason))).rejects.toBe(reason),
  )

  test.each(['@@asyncIterator', Symbol.for('Symbol.asyncIterator')])(
    'changes can be iterated by %s if there is no Symbol.asyncIterator',
    async (key) => {
      vi.stubGlobal('Symbol', { for: Symbol.for })
      onTestFinished(() => vi.unstubAllGlobals())
      const iterator = changes(create(() => 1)())[key]()
      vi.unstubAllGlobals()
      expect(iterator[key]()).toBe(iterator)
      expect(await iterator.next()).toEqual({ done: false, value: 1 })
    },
  )
})
