import { forceCloseDatabase, IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { afterEach, beforeEach, vi } from 'vitest'
import { create } from '../../index.ts'
import { database } from '../index.ts'

// Tabs in one process. They share a fake IndexedDB, and each has its own window, document and channel.

const tick = globalThis.setImmediate
export const nextTask = () => new Promise((resolve) => tick(resolve))

let channels = new Set<FakeChannel>()
let transactions = new Map<IDBTransaction, string>()
let crashed = new Set<string>()
let opened: { stop(): void }[] = []
let activity = 0

/** Set this to keep tabs from hearing of each other's writes. */
export const network = { isMuted: false }

/** Every connection that has been made, oldest first. */
export const connections: IDBDatabase[] = []

/** Tabs that name their databases `app#1` and `app#2` share `app`, and can be crashed one by one. */
const shared = (name: string) => name.split('#')[0]!

/** Cuts a tab off with no warning. Its transactions are aborted, if that is still possible. */
export const crash = (name: string) => {
  crashed.add('carafe:' + name)
  for (const [transaction, owner] of transactions) {
    try {
      if (crashed.has(owner)) transaction.abort()
    } catch {
      // It is being committed.
    }
  }
}

const stalled = new Map<string, (() => void)[]>()

/** Keeps a tab from hearing that its transactions have completed, until the result is run. */
export const stall = (name: string) => {
  const held: (() => void)[] = []
  stalled.set('carafe:' + name, held)
  return () => {
    stalled.delete('carafe:' + name)
    for (const run of held) run()
  }
}

class FakeChannel {
  onmessage?: (event: { data: unknown }) => void
  constructor(readonly name: string) {
    channels.add(this)
  }
  postMessage(data: unknown) {
    if (network.isMuted || crashed.has(this.name)) return
    for (const other of channels) {
      if (other === this || shared(other.name) !== shared(this.name)) continue
      activity++
      tick(() => channels.has(other) && other.onmessage?.({ data }))
    }
  }
  close() {
    channels.delete(this)
  }
}

export const openChannels = () => channels.size

/** Runs before each request of any transaction, and may throw or abort. */
export const faults: {
  onRequest?: ((store: IDBObjectStore, method: string, value: unknown) => void) | undefined
} = {}

const watch = (connection: IDBDatabase, owner: string) => {
  connections.push(connection)
  const begin = connection.transaction.bind(connection)
  connection.transaction = (...args) => {
    if (crashed.has(owner)) throw Error('The tab has crashed')
    const transaction = begin(...args)
    activity++
    transactions.set(transaction, owner)
    for (const type of ['complete', 'abort']) {
      transaction.addEventListener(type, () => transactions.delete(transaction))
    }
    queueMicrotask(() => {
      const { oncomplete } = transaction
      transaction.oncomplete = (event) => {
        const run = () => oncomplete?.call(transaction, event)
        if (!stalled.get(owner)?.push(run)) run()
      }
    })
    for (const name of transaction.objectStoreNames) {
      const store = transaction.objectStore(name)
      for (const method of ['add', 'put', 'getAll', 'clear'] as const) {
        const run = store[method].bind(store) as (...args: unknown[]) => never
        store[method] = (...args: unknown[]) => {
          const request = run(...args)
          faults.onRequest?.(store, method, args[0])
          return request
        }
      }
    }
    return transaction
  }
}

/** The texts in localStorage, by key. */
export let localStorage: Record<string, string> = {}

/** Web Storage as a tab sees it, under its own name for the database. */
const storageOf = (name: string) => {
  const toShared = (key: string) => key.replace(name, shared(name))
  const methods = {
    getItem: (key: string) => localStorage[toShared(key)] ?? null,
    setItem: (key: string, text: string) => void (localStorage[toShared(key)] = text),
    removeItem: (key: string) => void delete localStorage[toShared(key)],
  }
  return new Proxy(Object.create(methods), {
    ownKeys: () => Object.keys(localStorage).map((key) => key.replace(shared(name), name)),
    getOwnPropertyDescriptor: () => ({ enumerable: true, configurable: true }),
  })
}

/** An empty browser profile. */
export const freshBrowser = () => {
  const factory = new IDBFactory()
  const open = factory.open.bind(factory)
  factory.open = (name, version) => {
    const request = open(shared(name), version)
    activity++
    request.addEventListener('success', () => watch(request.result, name))
    return request
  }
  localStorage = {}
  channels = new Set()
  transactions = new Map()
  crashed = new Set()
  connections.length = 0
  network.isMuted = false
  faults.onRequest = undefined
  vi.stubGlobal('indexedDB', factory)
  vi.stubGlobal('IDBKeyRange', IDBKeyRange)
  vi.stubGlobal('BroadcastChannel', FakeChannel)
  vi.stubGlobal('requestIdleCallback', (run) => tick(run))
}

/** Waits until no tab has anything left to do without a timer. */
export const settle = async () => {
  for (let quiet = 0, turns = 0; quiet < 8; quiet++) {
    if (++turns > 20_000)
      throw Error(`The tabs never rest, with ${transactions.size} transactions open`)
    const before = activity
    await nextTask()
    if (activity !== before || transactions.size) quiet = 0
  }
}

/** Moves the clock on, and lets the tabs act on it. */
export const pass = async (milliseconds: number) => {
  await settle()
  vi.advanceTimersByTime(milliseconds)
  await settle()
}

/** Gives each test of a file its own browser, and a clock that only `pass` moves. */
export const useBrowser = () => {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
    freshBrowser()
  })
  afterEach(async () => {
    faults.onRequest = undefined
    for (const saved of opened) saved.stop()
    opened = []
    await settle()
    vi.useRealTimers()
    vi.unstubAllGlobals()
    vi.restoreAllMocks()
  })
}

/** Makes a new page the current one. */
export const newPage = (name = 'app') => {
  const window = Object.assign(new EventTarget(), { localStorage: storageOf(name) })
  const document = Object.assign(new EventTarget(), { visibilityState: 'visible' })
  vi.stubGlobal('window', window)
  vi.stubGlobal('document', document)
  return {
    fire: (type: string, fields = {}) =>
      (/^(freeze|resume|visibilitychange)$/.test(type) ? document : window).dispatchEvent(
        Object.assign(new Event(type), fields),
      ),
  }
}

/** Opens a tab whose store is kept in a database. */
export const openTab = <S>(initial: S, options = {}) => {
  const page = newPage((options as { name?: string }).name)
  const store = create(() => initial)()
  const errors: Error[] = []
  const onError = (error) => void errors.push(error)
  const saved = database(store, { name: 'app', onError, ...options })()
  opened.push(saved)
  return {
    ...page,
    store,
    saved,
    errors,
    update: (reducer: (state: S) => S) => store.apply(reducer)(),
  }
}

/** Opens a tab, and waits until all is quiet. */
export const loadTab = async <S>(initial: S, options = {}) => {
  const tab = openTab(initial, options)
  await settle()
  return tab
}

/** The state that a new tab finds. */
export const reopened = async <S>(initial: S, options = {}) => {
  const { store, saved } = await loadTab(initial, options)
  saved.stop()
  return store.read()
}

/** As the browser does when its storage process ends. */
export const loseConnections = () => {
  for (const connection of connections.splice(0)) forceCloseDatabase(connection as never)
}

export const answerTo = <A>(request: IDBRequest<A>) =>
  new Promise<A>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error!)
  })

/** Runs one request on an object store, behind the tabs' backs. */
export const inStore = async (name: string, ask: (store: IDBObjectStore) => IDBRequest) => {
  const connection = await answerTo(indexedDB.open('carafe:app'))
  const result = await answerTo(ask(connection.transaction(name, 'readwrite').objectStore(name)))
  connection.close()
  return result
}

export const recordsIn = (name: string) => inStore(name, (store) => store.getAll())

/** All that is stored, as text to search. */
export const storedText = async () =>
  JSON.stringify(await Promise.all(['head', 'chunks', 'log', 'aside'].map(recordsIn)))

/** Aborts every write from now on, as a full disk does. */
export const refuseWrites = () => {
  faults.onRequest = (store, method) => {
    if (method !== 'getAll') throw new DOMException('No room', 'QuotaExceededError')
  }
}
