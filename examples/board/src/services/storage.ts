import type { PersistStorage } from '@carafe/store/persist'
import { del, get, set } from 'idb-keyval'

const channel = new BroadcastChannel('storage')

/** IndexedDB, with a lock and a channel, so that tabs take turns and follow each other. */
export const indexedStorage: PersistStorage = {
  getItem: get,
  setItem: (key, text) => set(key, text).then(() => channel.postMessage(key)),
  removeItem: del,
  withLock: (key, work) => navigator.locks.request(`storage:${key}`, work),
  subscribe: (key, onChange) => {
    const listener = ({ data }: MessageEvent): void => void (data === key && onChange())
    channel.addEventListener('message', listener)
    return () => channel.removeEventListener('message', listener)
  },
}
