import { at, transaction } from '@carafe/store'
import { memory } from '../../support/memory-storage.ts'
import { same, thrownBy, until, wait } from '../fixtures/harness.ts'
import { attach, saved, slowly } from '../fixtures/persisted.ts'
import { append, fail, put, storeOf } from '../fixtures/stores.ts'

const neverWritesALoadBack = (make) => async () => {
  const [store, storage] = [make(), memory({ app: saved(['a']) })]
  const saving = attach(store, storage, { throttle: 20 })
  storage.receive('app', saved(['a', 'b']))
  storage.receive('app', saved(['a', 'b', 'c']))
  await wait(40)
  await saving.flush()
  saving.stop()
  same([store.read(), storage.writes, saving.errors], [['a', 'b', 'c'], [], []])
}

export const persistence = {
  'a load is never written back': neverWritesALoadBack(() => storeOf([])),
  'a load into a part is never written back': neverWritesALoadBack(() =>
    at(storeOf({ items: [] }), 'items'),
  ),

  'it loads at once, and saves only what is committed': async () => {
    const [store, storage] = [storeOf([]), memory({ app: saved(['Zoë']) })]
    const saving = attach(store, storage)
    same(store.read(), ['Zoë'])
    thrownBy(transaction(() => [put(store, []), fail('refused')()]))
    transaction(() => ['a', 'b'].forEach((item) => store.apply(append(item))()))()
    await saving.flush()
    saving.stop()
    same([storage.writes, saving.errors], [[saved(['Zoë', 'a', 'b'])], []])
  },

  "waiting updates are replayed on someone else's save, and share one write": async () => {
    const [store, storage] = [storeOf([]), memory()]
    const saving = attach(store, storage, { throttle: 20 })
    store.apply(append('a'))()
    storage.receive('app', saved(['theirs']))
    store.apply(append('b'))()
    await until(() => storage.writes.length)
    saving.stop()
    same(storage.writes, [saved(['theirs', 'a', 'b'])])
  },

  'updates made while a slow storage loads are replayed': async () => {
    const [store, storage] = [storeOf([]), memory({ app: saved(['old']) })]
    const saving = attach(store, slowly(storage))
    store.apply(append('new'))()
    await saving.ready
    await saving.flush()
    saving.stop()
    same([store.read(), storage.writes], [['old', 'new'], [saved(['old', 'new'])]])
  },

  'a listener that throws at a load does not end the saving': async () => {
    const [store, storage] = [storeOf(0), memory({ app: saved(1) })]
    const cancel = store.subscribe(fail('broken'))()
    const saving = attach(store, storage)
    cancel()
    put(store, 2)
    await saving.flush()
    saving.stop()
    same([saving.errors.map(({ name }) => name), storage.writes], [['AggregateError'], [saved(2)]])
  },

  'an older version is migrated, and a newer one is left alone': async () => {
    const [store, older, storage] = [storeOf([]), storeOf(''), memory({ app: saved('Zoë', 1) })]
    const upgraded = attach(store, storage, { version: 2, migrate: (name) => [name] })
    await upgraded.flush()
    upgraded.stop()
    const outdated = attach(older, storage, { version: 1 })
    put(older, 'Ann')
    await outdated.flush()
    same([store.read(), storage.writes, outdated.errors.length], [['Zoë'], [saved(['Zoë'], 2)], 1])
  },

  'unreadable text is kept, and a state that JSON would damage is refused': async () => {
    const [store, storage] = [storeOf(0), memory({ app: '{"state":' })]
    const saving = attach(store, storage)
    for (const state of [1, { tags: new Set() }, [NaN], { when: new Date() }]) {
      put(store, state)
      await saving.flush()
    }
    const names = new Set(saving.errors.map(({ name }) => name))
    same(Array.from(names), ['SyntaxError', 'TypeError'])
    same(/JSON would damage state\.when/.test(saving.errors.pop().message), true)
    same([storage.getItem('app'), storage.getItem('app.unreadable')], [saved(1), '{"state":'])
    put(store, 1)
    saving.stop()
  },
}
