import { changes, fromObservable } from '@carafe/store/workflow'
import { same, takeLogged, until, wait } from '../fixtures/harness.ts'
import { hear, put, storeOf } from '../fixtures/stores.ts'

/** For a browser that has an Observable of its own. */
export const webObservable = {
  'fromObservable unsubscribes, and can subscribe again': () => {
    const target = new EventTarget()
    let count = 0
    const store = fromObservable(
      target.when('tick').map(() => ++count),
      0,
    )
    const tick = () => target.dispatchEvent(new Event('tick'))
    const cancel = store.subscribe(() => {})()
    tick()
    cancel()
    tick()
    same([store.read(), count], [1, 1])
    const heard = hear(store)
    tick()
    same(heard, [2])
  },

  'fromObservable keeps the last value of one that fails': () => {
    const failing = new globalThis.Observable((subscriber) => {
      subscriber.next(1)
      subscriber.error(Error('broken'))
    })
    const store = fromObservable(failing, 0)
    store.subscribe(() => {})()()
    same([store.read(), takeLogged()], [1, [Error('broken')]])
  },

  'Observable.from takes changes': async () => {
    const [store, seen, controller] = [storeOf(0), [], new AbortController()]
    const { signal } = controller
    globalThis.Observable.from(changes(store)).subscribe((count) => seen.push(count), { signal })
    put(store, 1)
    await until(() => seen.includes(1))
    controller.abort()
    put(store, 2)
    await wait()
    same(seen, [0, 1])
  },
}
