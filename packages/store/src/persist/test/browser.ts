import { vi } from 'vitest'
import { open } from './storage.ts'

type Change = { key: string; oldValue: string | null; newValue: string | null }

interface Tab extends ReturnType<typeof open> {
  /** Lets the tab's oldest write reach the browser. */
  send: () => void
  /** Lets the tab's cache learn of the browser's oldest change. */
  receive: () => void
  /** Fires the oldest storage event. */
  dispatch: () => void
  isIdle: () => boolean
  storage: Storage
}

interface Browser {
  items: Map<string, string>
  openTab: (options?: Parameters<typeof open>[2]) => Tab
  /** Lets everything that is under way arrive. */
  settle: () => void
}

const put = (items: Map<string, string>, key: string, text: string | null): void =>
  void (text === null ? items.delete(key) : items.set(key, text))

/**
 * localStorage as browsers have it. Each tab reads its own cache, and ignores changes to a key while
 * its own write of that key is under way. Chromium's event names the text that was really replaced,
 * and Firefox's the one in the writer's cache.
 */
export const createBrowser = (name: 'Chromium' | 'Firefox'): Browser => {
  const items = new Map<string, string>()
  const tabs: (Tab & { inbox: (Change & { isOwn: boolean })[] })[] = []
  class Storage {}
  vi.stubGlobal('Storage', Storage)

  const openTab: Browser['openTab'] = (options) => {
    const cache = new Map(items)
    const outbox: Change[] = []
    const inbox: (Change & { isOwn: boolean })[] = []
    const events: Change[] = []
    const unanswered: string[] = []
    const window = new EventTarget()

    const setItem = (key: string, text: string | null): void => {
      const oldValue = cache.get(key) ?? null
      if (oldValue === text) return
      put(cache, key, text)
      unanswered.push(key)
      outbox.push({ key, oldValue, newValue: text })
    }
    const storage = Object.assign(new Storage(), {
      getItem: (key: string) => cache.get(key) ?? null,
      setItem,
      removeItem: (key: string) => setItem(key, null),
    }) as unknown as globalThis.Storage

    const send = (): void => {
      if (!outbox.length) return
      const { key, oldValue: cached, newValue } = outbox.shift()!
      const oldValue = name === 'Firefox' ? cached : (items.get(key) ?? null)
      put(items, key, newValue)
      for (const other of tabs) {
        const isOwn = other.inbox === inbox
        if (isOwn || oldValue !== newValue) other.inbox.push({ key, oldValue, newValue, isOwn })
      }
    }
    const receive = (): void => {
      if (!inbox.length) return
      const { isOwn, ...change } = inbox.shift()!
      if (isOwn) return void unanswered.shift()
      if (!unanswered.includes(change.key)) put(cache, change.key, change.newValue)
      events.push(change)
    }
    const dispatch = (): void => {
      if (!events.length) return
      window.dispatchEvent(
        Object.assign(new Event('storage'), events.shift(), { storageArea: storage }),
      )
    }
    const isIdle = (): boolean => !outbox.length && !inbox.length && !events.length

    vi.stubGlobal('window', window)
    const tab = { ...open([], storage, options), storage, inbox, send, receive, dispatch, isIdle }
    tabs.push(tab)
    return tab
  }

  const settle = (): void => {
    for (let round = 0; tabs.some((tab) => !tab.isIdle()); round++) {
      if (round > 5000) throw Error('The tabs never stop writing')
      for (const step of ['send', 'receive', 'dispatch'] as const)
        for (const tab of tabs) tab[step]()
    }
  }

  return { items, openTab, settle }
}
