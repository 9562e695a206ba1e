import { remember } from '@carafe/store/persist'
import { memory } from '../../support/memory-storage.ts'
import { same } from '../fixtures/harness.ts'
import { saved } from '../fixtures/persisted.ts'
import { put, storeOf } from '../fixtures/stores.ts'

const open = (text) => {
  const [store, storage, errors] = [storeOf('light'), memory({ app: text }), []]
  const onError = (error) => errors.push(error.name)
  return { store, storage, errors, stop: remember(store, { key: 'app', storage, onError })() }
}

export const remembering = {
  "it loads at once, and saves in persist's format": () => {
    const { store, storage, stop } = open(saved('dark'))
    same(store.read(), 'dark')
    put(store, 'sépia')
    stop()
    same(storage.writes, [saved('sépia')])
  },

  'it refuses what JSON would damage': () => {
    const { store, storage, errors, stop } = open(saved('dark'))
    put(store, new Map())
    stop()
    same(storage.writes, [])
    same(errors, ['TypeError'])
  },

  'it never writes over a newer version': () => {
    const { store, storage, stop } = open(saved('dark', 1))
    put(store, 'blue')
    stop()
    same(storage.getItem('app'), saved('dark', 1))
  },
}
