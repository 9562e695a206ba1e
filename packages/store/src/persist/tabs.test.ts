import { expect, test } from 'vitest'
import { at, focus, transaction } from '../index.ts'
import { add, delayed, memory, open, saved, set, tick } from './test/storage.ts'

test('three tabs share a key and one changes: one write, and all agree', () => {
  const storage = memory()
  const tabs = [0, 0, 0].map((initial) => open(initial, storage))
  set(tabs[1].store, 7)
  expect([tabs.map(({ store }) => store.read()), storage.writes]).toEqual([[7, 7, 7], [saved(7)]])
})

test('a state from another tab is not written back, even if migrated or decoded', async () => {
  const storage = memory()
  const migrate = (count) => count * 10
  const { store, flush } = open(0, storage, { version: 1, migrate, decode: (count) => count + 1 })
  storage.setItem('app', saved(4))
  await flush()
  expect([store.read(), storage.writes]).toEqual([41, [saved(4)]])
})

test('an update outside the persisted part writes nothing, even through a lens that picks', () => {
  const pick = { get: ({ a }) => ({ a }), set: (part) => (whole) => ({ ...whole, ...part }) }
  const storage = memory()
  const { store } = open({ a: 1, b: 1 }, storage, { part: (whole) => focus(whole, pick) })
  set(at(store, 'b'), 2)
  expect(storage.writes).toEqual([])
  set(at(store, 'a'), 2)
  expect(storage.writes).toEqual([saved({ a: 2 })])
})

test('updates that wait for their write are replayed on the state of another tab', async () => {
  const storage = memory()
  const [here, there] = [open([], storage, { throttle: 60_000 }), open([], storage)]
  add(here.store, 'here')
  add(there.store, 'there')
  await here.flush()
  for (const { store } of [here, there]) expect(store.read()).toEqual(['there', 'here'])
})

test('an update that a listener makes in answer to another tab is saved', () => {
  const storage = memory()
  const [here, there] = [open(0, storage), open(0, storage)]
  here.store.subscribe((count) => count > 10 && set(here.store, 10))()
  set(there.store, 99)
  expect([here.store.read(), there.store.read(), storage.items.app]).toEqual([10, 10, saved(10)])
})

test('tabs that write at the same time end on the last write', async () => {
  const disk = memory()
  const storage = delayed(disk)
  const tabs = [open('', storage), open('', storage)]
  await storage.settle()
  set(tabs[0].store, 'first')
  set(tabs[1].store, 'second')
  await storage.settle()
  expect(tabs.map(({ store }) => store.read())).toEqual(['second', 'second'])
  expect(disk.writes.length).toBe(2)
})

test('news that arrives inside a transaction is not rolled back with it', async () => {
  const storage = memory()
  const { store } = open(0, storage)
  const effect = () => {
    storage.setItem('app', saved(1))
    throw Error('undo')
  }
  expect(transaction(effect)).toThrow('undo')
  await tick()
  expect(store.read()).toBe(1)
})

test('unreadable text from another tab leaves the state, and is copied before a write', () => {
  const storage = memory({ app: saved(1) })
  const { store, errors } = open(0, storage)
  storage.setItem('app', 'broken')
  expect([store.read(), errors.length, storage.items]).toEqual([1, 1, { app: 'broken' }])
  set(store, 2)
  expect(storage.items).toEqual({ app: saved(2), 'app.unreadable': 'broken' })
})

test('removing the key elsewhere leaves the state, and does not bring the key back', async () => {
  const storage = memory({ app: saved(1) })
  const { store, flush } = open(0, storage)
  storage.setItem('app', undefined)
  await flush()
  expect([store.read(), storage.items.app]).toEqual([1, undefined])
})
