import { create, type IO, type Store } from '../../index.ts'
import { persist, type PersistHandle, type PersistOptions, type PersistStorage } from '../index.ts'

interface MemoryStorage extends Required<Omit<PersistStorage, 'withLock'>> {
  items: Record<string, string>
  writes: string[]
  listeners: Set<{ key: string; onChange: IO<void> }>
}

interface DelayedStorage extends PersistStorage {
  requests: { resolve: IO<void>; reject: (error: Error) => void }[]
  /** Lets the oldest request through, or fails it. */
  step: (error?: Error) => Promise<void>
  settle: () => Promise<void>
}

type App = PersistHandle & { store: Store<unknown>; errors: unknown[] }
type AppOptions = Partial<PersistOptions<unknown>> & {
  part?: (store: Store<unknown>) => Store<unknown>
}

export const tick = (): Promise<void> => new Promise((resolve) => setTimeout(resolve))
export const set = <S>(store: Store<S>, value: S): void => store.apply(() => value)()
export const add = (store: Store<unknown>, item: unknown): void =>
  store.apply((items) => [...(items as unknown[]), item])()
export const fail = (message: string) => (): never => {
  throw Error(message)
}
export const saved = (state: unknown, version = 0): string => JSON.stringify({ state, version })

/** A synchronous storage that tells every subscriber of every write, the writer included. */
export const memory = (entries: Record<string, string> = {}): MemoryStorage => {
  const listeners: MemoryStorage['listeners'] = new Set()
  const storage: MemoryStorage = {
    items: { ...entries },
    writes: [],
    listeners,
    getItem: (key) => storage.items[key] ?? null,
    setItem: (key, text) => {
      storage.items[key] = text
      storage.writes.push(text)
      for (const listener of [...listeners]) if (listener.key === key) listener.onChange()
    },
    removeItem: (key) => delete storage.items[key],
    subscribe: (key, onChange) => {
      const listener = { key, onChange }
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
  return storage
}

/** The same storage, with requests that wait until the test lets them through. */
export const delayed = (storage: MemoryStorage): DelayedStorage => {
  const requests: DelayedStorage['requests'] = []
  const turn = (): Promise<void> =>
    new Promise((resolve, reject) => requests.push({ resolve, reject }))
  const step: DelayedStorage['step'] = (error) => {
    const request = requests.shift()!
    if (error) request.reject(error)
    else request.resolve()
    return tick()
  }
  return {
    requests,
    step,
    settle: async () => {
      while (requests.length) await step()
    },
    getItem: (key) => turn().then(() => storage.getItem(key)),
    setItem: (key, text) => turn().then(() => storage.setItem(key, text)),
    removeItem: (key) => turn().then(() => storage.removeItem(key)),
    subscribe: storage.subscribe,
  }
}

/** Makes a lock that serves its callers in turn, as Web Locks do. */
export const createLock = (): NonNullable<PersistStorage['withLock']> => {
  let line: Promise<unknown> = Promise.resolve()
  return (_, work) => (line = line.then(work))
}

/** An app that persists a new store, or a `part` of it, under the key "app". */
export const open = (
  initial: unknown,
  storage: PersistStorage | undefined,
  { part = (store) => store, ...options }: AppOptions = {},
): App => {
  const store = create(() => initial)()
  const errors: unknown[] = []
  const onError = (error: unknown): number => errors.push(error)
  return { store, errors, ...persist(part(store), { key: 'app', storage, onError, ...options })() }
}
