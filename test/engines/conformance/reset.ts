import { at, reset } from '@carafe/store'
import { same } from '../fixtures/harness.ts'
import { hear, put, storeOf } from '../fixtures/stores.ts'

export const resetting = {
  'a store goes back to its creation state, and a part resets only itself': () => {
    const start = { a: 0, b: 0 }
    const store = storeOf(start)
    put(store, { a: 1, b: 1, added: 1 })
    const heard = hear(store)
    reset(at(store, 'a'))()
    reset(at(store, 'added'))()
    reset(store)()
    same(heard, [{ a: 0, b: 1, added: 1 }, { a: 0, b: 1 }, start])
    same(store.read() === start, true)
  },
}
