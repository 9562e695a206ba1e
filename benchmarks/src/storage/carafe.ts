import { at, create, type Store } from '@carafe/store'
import { useState } from '@carafe/store-react'
import { database } from '@carafe/store/offline'
import { persist, type PersistHandle, type PersistStorage } from '@carafe/store/persist'
import { tableSerializer } from '@carafe/store/table'
import { openShelf, resultOf } from './indexed-db.ts'
import { createFailures, retitle, tableOf, type Tasks } from './rows.ts'
import type { Setup, Tab } from './scenario.ts'

type Attach = (store: Store<Tasks>, onError: (error: unknown) => void) => PersistHandle

const tabWith = (attach: Attach): Tab => {
  const store = create(() => tableOf([]))()
  const { onError, assertNone } = createFailures()
  let saving: PersistHandle
  const saved = (reducer: (all: Tasks) => Tasks): Promise<void> => {
    store.apply(reducer)()
    return saving.flush().then(assertNone)
  }
  return {
    load: async () => {
      saving = attach(store, onError)
      await saving.ready
      const all = store.read()
      return { size: all.size, titleOf: (id) => all.get(id)?.title }
    },
    fill: (tasks) => saved(() => tableOf(tasks)),
    save: (id, title) => saved(retitle(id, title)),
    useTitle: (id) => useState(at(store, id))?.title,
    close: () => saving.stop(),
  }
}

/** Reads the id of the stored snapshot, by the documented layout. */
const snapshotId = async (name: string): Promise<string> => {
  const connection = await resultOf(indexedDB.open(`carafe:${name}`))
  const head = connection.transaction('head').objectStore('head').get(0)
  connection.close()
  return (await resultOf(head as IDBRequest<{ id: string }>)).id
}

export const withDatabase: Setup = (name) => ({
  ...tabWith((store, onError) => database(store, { name, onError })()),
  lastFold: () => snapshotId(name),
})

/** The reference's locked storage, since localStorage has no room for so many rows. */
const lockedStorage = (name: string): PersistStorage => {
  const shelf = openShelf(name)
  const channel = new BroadcastChannel(name)
  return {
    getItem: async (key) => (await shelf).get<string>(key),
    setItem: async (key, text) => (await shelf).put(key, text).then(() => channel.postMessage(key)),
    withLock: (_, work) => navigator.locks.request(name, work),
    subscribe: (_, onChange) => {
      channel.onmessage = onChange
      return () => (channel.onmessage = null)
    },
  }
}

export const withPersist: Setup = (name) =>
  tabWith((store, onError) =>
    persist(store, {
      key: 'tasks',
      storage: lockedStorage(name),
      serializer: tableSerializer,
      onError,
    })(),
  )
