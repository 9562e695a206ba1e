import { latest } from '@carafe/store/workflow'
import { memory } from '../../support/memory-storage.ts'
import { same, wait } from '../fixtures/harness.ts'
import { attach, saved, slowly } from '../fixtures/persisted.ts'
import { deferred, put, storeOf } from '../fixtures/stores.ts'

export const signingOut = {
  'after clear, no write that was under way brings the state back, and saving goes on':
    async () => {
      const [store, storage] = [storeOf('nobody'), memory({ 'app.unreadable': 'secret' })]
      const saving = attach(store, slowly(storage))
      await saving.ready
      put(store, 'secret 1')
      put(store, 'secret 2')
      await saving.clear()
      await saving.flush()
      same([store.read(), /secret/.test(Array.from(storage.items).join())], ['nobody', false])
      put(store, 'Bob')
      await saving.flush()
      saving.stop()
      same([JSON.parse(storage.getItem('app')).state, saving.errors], ['Bob', []])
    },

  'a clear reaches another tab, and drops its unsaved updates': async () => {
    const [here, there] = [memory({ app: saved('Ann') }), memory({ app: saved('Ann') })]
    const other = storeOf('nobody')
    let cleared = 0
    const leaving = attach(storeOf('nobody'), here)
    const staying = attach(other, there, { throttle: 60_000, onClear: () => cleared++ })
    other.apply((name) => `${name}, edited`)()
    await leaving.clear()
    there.receive('app', here.getItem('app'))
    await staying.flush()
    leaving.stop()
    staying.stop()
    same([other.read(), cleared, there.writes], ['nobody', 1, []])
  },

  'a cancelled run of latest is aborted, and applies nothing': async () => {
    const [store, answer] = [storeOf('nobody'), deferred()]
    let given
    const load = latest(store, (signal) => ((given = signal), answer.promise))
    const running = load()()
    load.cancel()
    await running
    answer.resolve(() => 'Ann')
    await wait()
    same([store.read(), given.aborted], ['nobody', true])
  },
}
