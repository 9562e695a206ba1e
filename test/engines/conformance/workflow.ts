import { transaction } from '@carafe/store'
import { changes, fromObservable, latest, toObservable, waitFor } from '@carafe/store/workflow'
import { rejectionOf, same, thrownBy, until } from '../fixtures/harness.ts'
import { deferred, fail, hear, increment, put, storeOf } from '../fixtures/stores.ts'

export const workflow = {
  'latest aborts the older run, and applies only the newest': async () => {
    const [store, signals, slow] = [storeOf('none'), [], deferred()]
    const search = latest(store, async (signal, answer) => {
      signals.push(signal)
      const found = await answer
      return () => found
    })
    await Promise.all([search(slow.promise)(), search('new')()])
    slow.resolve('old')
    same(await rejectionOf(search(Promise.reject(Error('offline')))()), Error('offline'))
    same([store.read(), signals.map(({ aborted }) => aborted)], ['new', [true, false, false]])
  },

  'waitFor gives the first committed state that passes': async () => {
    const store = storeOf(0)
    let waiting
    const refused = transaction(() => {
      put(store, 5)
      waiting = waitFor(store, Boolean)()
      fail('refused')()
    })
    thrownBy(refused)
    put(store, 1)
    same(await waiting, 1)
  },

  'waitFor rejects with an AbortError, whether the abort comes before or after': async () => {
    const controller = new AbortController()
    const task = waitFor(storeOf(0), Boolean, { signal: controller.signal })
    const early = rejectionOf(task())
    controller.abort()
    same([(await early).name, (await rejectionOf(task())).name], ['AbortError', 'AbortError'])
  },

  'for await over changes skips to the newest state, and can break': async () => {
    const [store, seen] = [storeOf(0), []]
    for await (const count of changes(store)) {
      seen.push(count)
      if (count === 4) break
      store.apply(increment)()
      store.apply(increment)()
    }
    same(seen, [0, 2, 4])
  },

  'for await over changes waits for a change, and ends at an abort': async () => {
    const [store, seen, controller] = [storeOf(0), [], new AbortController()]
    const loop = (async () => {
      for await (const count of changes(store, { signal: controller.signal })) seen.push(count)
    })()
    await until(() => seen.length === 1)
    put(store, 1)
    await until(() => seen.length === 2)
    controller.abort()
    await loop
    same(seen, [0, 1])
  },

  'a state goes through an observable and back': () => {
    const store = storeOf(1)
    const copy = fromObservable(toObservable(store), 0)
    copy.subscribe(() => {})()()
    put(store, 2)
    same(copy.read(), 1)
    const heard = hear(copy)
    put(store, 3)
    same(heard, [3])
  },
}
