import { checkReducers, devtools } from '@carafe/store/devtools'
import { memory } from '../../support/memory-storage.ts'
import { same, takeLogged } from '../fixtures/harness.ts'
import { attach, saved } from '../fixtures/persisted.ts'
import { put, storeOf } from '../fixtures/stores.ts'

export const debugging = {
  'a load is logged by its name, and time travel is not saved': async () => {
    const [store, storage, log] = [storeOf(0), memory({ app: saved(1) }), []]
    let post
    globalThis.__REDUX_DEVTOOLS_EXTENSION__ = {
      connect: () => ({
        init: () => {},
        send: (action, state) => log.push([action.type, state]),
        subscribe: (listener) => (post = listener),
      }),
    }
    const detach = devtools(store)()
    delete globalThis.__REDUX_DEVTOOLS_EXTENSION__
    const saving = attach(store, storage)
    put(store, 2)
    await saving.flush()
    post({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE', index: 0 } })
    await saving.flush()
    saving.stop()
    detach()
    same([log[0], store.read(), storage.writes], [['@@persist/load', 1], 0, [saved(2)]])
  },

  'checkReducers reports a reducer that mutates': () => {
    const store = storeOf({ items: [] })
    const stop = checkReducers(store)()
    put(store, { items: ['a'] })
    same(takeLogged(), [])
    store.apply((state) => (state.items.push('b'), { ...state }))()
    stop()
    same(
      takeLogged().map((report) => /items/.test(report)),
      [true],
    )
  },
}
