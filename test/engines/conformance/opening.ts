import { withDefaults } from '@carafe/store/persist'
import { memory } from '../../support/memory-storage.ts'
import { same } from '../fixtures/harness.ts'
import { attach, saved, slowly } from '../fixtures/persisted.ts'
import { hear, put, storeOf } from '../fixtures/stores.ts'

/** Persistence's `merge`, `adopt` and `status`. */
export const opening = {
  'withDefaults fills in at any depth, and takes __proto__ as an ordinary key': () => {
    const store = storeOf({ tags: [], view: { theme: 'light', zoom: 1 } })
    const stored = JSON.parse('{"view":{"theme":"dark"},"__proto__":{"admin":true}}')
    const saving = attach(store, memory({ app: saved(stored) }), { merge: withDefaults })
    saving.stop()
    const state = store.read()
    same([state.tags, state.view.theme, state.view.zoom, state.admin], [[], 'dark', 1, undefined])
    same([Object.keys(state).sort(), saving.errors], [['__proto__', 'tags', 'view'], []])
  },

  "adopted text is opened, and saved in Carafe's format": async () => {
    const [store, storage] = [storeOf([]), memory({ app: 'tea,jam' })]
    const saving = attach(store, storage, { adopt: (text) => text.split(',') })
    await saving.flush()
    saving.stop()
    same([store.read(), storage.getItem('app')], [['tea', 'jam'], saved(['tea', 'jam'])])
  },

  'status follows a slow storage': async () => {
    const store = storeOf(0)
    const saving = attach(store, slowly(memory()))
    same(saving.status.read(), 'loading')
    await saving.ready
    const heard = hear(saving.status)
    put(store, 1)
    await saving.flush()
    saving.stop()
    same(heard, ['saving', 'saved', 'stopped'])
  },
}
