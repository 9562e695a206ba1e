import { at, select } from '@carafe/store'
import { isCollected } from '../fixtures/collection.ts'
import { same } from '../fixtures/harness.ts'
import { hear, put, storeOf } from '../fixtures/stores.ts'

/** Rule 10 of docs/reference/store.md. */
export const memory = {
  'the collector can tell what is held': async () => {
    const store = storeOf([])
    same(await isCollected((_, index) => (store.read()[index] = {})), false)
    same(store.read().length, 100)
  },

  'no replaced state or cancelled listener is kept': async () => {
    const store = storeOf({})
    store.subscribe(() => {})()
    same(await isCollected(() => (put(store, {}), store.read())), true)
    const cancelled = () => {
      const listener = () => store
      store.subscribe(listener)()()
      return listener
    }
    same(await isCollected(cancelled), true)
    same(store.read(), {})
  },

  'no derived store is kept that nobody holds, except parts where there is no WeakRef':
    async () => {
      const store = storeOf({})
      const heard = hear(store)
      const used = (source) => (source.subscribe(() => {})()(), source)
      same(await isCollected(() => used(select(store, String))), true)
      same(await isCollected((_, index) => used(at(store, index))), typeof WeakRef !== 'undefined')
      same([store.read(), heard], [{}, []])
    },
}
