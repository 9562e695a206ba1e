import { isPage } from '../../saving/page.ts'
import { isFunction } from '../../values/kinds.ts'
import type { PersistStorage } from '../types.ts'

const host = globalThis as { process?: { versions?: { node?: string } }; importScripts?: unknown }

/**
 * Whether `localStorage` is the one built into Deno, Bun or Node, which every request shares. One
 * that the app has put there, as on React Native or in a test, is the app's own choice. The property
 * is not read, since that makes Node warn and Deno open a database.
 */
const isSharedByRequests = (): boolean =>
  typeof document === 'undefined' &&
  ('Deno' in host ||
    (typeof Storage === 'function' &&
      !!host.process?.versions?.node &&
      ('Bun' in host || 'get' in (Object.getOwnPropertyDescriptor(host, 'localStorage') ?? {}))))

/** `localStorage`, where there is one for this user. Throws where the browser denies access to it. */
export const defaultStorage = (): PersistStorage | undefined => {
  if (isSharedByRequests()) return undefined
  const storage = globalThis.localStorage as Storage | null | undefined
  // Some servers have the name with nothing behind it.
  return isFunction(storage?.getItem) ? storage : undefined
}

/** For development: warns where there is a user and no `localStorage`. A server is meant to have none. */
export const warnOfNoStorage = (key: string): void => {
  const isWorker = isFunction(host.importScripts) && !('Deno' in host)
  try {
    if (!(isPage() || isWorker) || defaultStorage()) return
  } catch {
    // Access is denied, and `onError` hears of that.
    return
  }
  console.warn(
    `"${key}" is not saved: there is no localStorage here. Give the storage option, such as ` +
      'AsyncStorage for persist on React Native. In a worker, use database from @carafe/store/offline.',
  )
}
