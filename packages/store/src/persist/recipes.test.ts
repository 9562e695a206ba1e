import { JSDOM } from 'jsdom'
import * as react from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { blocksOf, readPage } from '../../../../test/docs/markdown.ts'
import { runPrinted } from '../../../../test/support/printed.ts'
import * as carafe from '../index.ts'
import * as workflow from '../workflow/index.ts'
import * as persistence from './index.ts'
import { add, saved } from './test/storage.ts'

let handles, logged

beforeEach(() => {
  const { window } = new JSDOM('', { url: 'http://localhost' })
  for (const name of ['window', 'document', 'localStorage', 'Storage']) {
    vi.stubGlobal(name, window[name])
  }
  handles = []
  logged = ['error', 'warn'].map((level) => vi.spyOn(console, level))
})

afterEach(() => {
  for (const { stop } of handles) stop()
  const calls = logged.flatMap(({ mock }) => mock.calls)
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(calls).toEqual([])
})

const persist = (store, options) => () => {
  handles.push(persistence.persist(store, options)())
  return handles.at(-1)
}

const modules = {
  '@carafe/store': carafe,
  '@carafe/store/persist': { ...persistence, persist },
  '@carafe/store/workflow': workflow,
  react,
}

describe('taking over the data of', () => {
  /** Gives what the recipe's store opens as, and checks that it does so again on the next visit. */
  const takeOver = (heading, name) => {
    const visit = () => runPrinted('docs/guides/taking-over-saved-data.md', heading, modules)[name]
    const state = visit().read()
    expect(visit().read()).toEqual(state)
    return state
  }
  const awkward = ['Zoë', '"quoted"', '{"state":1,"version":0}']

  test('redux-persist', async () => {
    const { legacy_createStore } = await import('redux')
    const { persistReducer, persistStore } = await import('redux-persist')
    const storage = {
      getItem: async (key) => localStorage.getItem(key),
      setItem: async (key, text) => localStorage.setItem(key, text),
    }
    const reducer = (state = { cart: [], theme: 'blue' }, { cart = state.cart }) => ({
      ...state,
      cart,
    })
    const config = { key: 'root', version: 3, storage, whitelist: ['cart'], timeout: 0 }
    const store = legacy_createStore(persistReducer(config, reducer))
    let persistor
    await new Promise((resolve) => (persistor = persistStore(store, null, resolve)))
    store.dispatch({ type: 'fill', cart: awkward })
    await persistor.flush()

    const state = { cart: awkward, theme: 'light' }
    expect(takeOver('redux-persist', 'shop')).toEqual(state)
    expect({ ...localStorage }).toEqual({ 'persist:root': saved(state) })
  })

  test('zustand', async () => {
    const { createStore } = await import('zustand/vanilla')
    const middleware = await import('zustand/middleware')
    const options = { name: 'editor', version: 2, partialize: ({ recent }) => ({ recent }) }
    const store = createStore(middleware.persist(() => ({ recent: [], zoom: 1 }), options))
    store.setState({ recent: awkward, zoom: 3 })
    expect(takeOver('zustand', 'editor')).toEqual({ recent: awkward, zoom: 1 })
  })

  describe('zustand, with', () => {
    const inZustand = async (options) => {
      const { createStore } = await import('zustand/vanilla')
      const middleware = await import('zustand/middleware')
      return createStore(middleware.persist(() => ({ zoom: 1 }), { name: 'editor', ...options }))
    }
    const inCarafe = (options) => {
      const store = carafe.create(() => ({ zoom: 1 }))()
      persist(store, { key: 'editor', ...options })()
      return store
    }

    test('a version of 1.1', async () => {
      ;(await inZustand({ version: 1.1 })).setState({ zoom: 3 })
      const adopt = (text) => JSON.parse(text).state
      expect(inCarafe({ version: 2, adopt }).read()).toEqual({ zoom: 3 })
      expect(localStorage.editor).toBe(saved({ zoom: 3 }, 2))
    })

    test('a storage of objects', async () => {
      const items = new Map()
      const objects = { getItem: (key) => items.get(key), setItem: items.set.bind(items) }
      ;(await inZustand({ storage: objects })).setState({ zoom: 3 })
      const storage = {
        getItem: (key) => JSON.stringify(objects.getItem(key)),
        setItem: (key, text) => objects.setItem(key, JSON.parse(text)),
      }
      inCarafe({ storage }).apply(({ zoom }) => ({ zoom: zoom + 1 }))()
      expect(items.get('editor')).toEqual({ state: { zoom: 4 }, version: 0 })
    })

    test('an async migrate', async () => {
      localStorage.editor = saved({ percent: 300 }, 1)
      const migrate = async ({ percent }) => ({ zoom: percent / 100 })
      await (await inZustand({ version: 2, migrate, skipHydration: true })).persist.rehydrate()
      expect(inCarafe({ version: 2 }).read()).toEqual({ zoom: 3 })
    })

    test('a tab that stays open, which reads what Carafe saves', async () => {
      inCarafe({ onClear() {} }).apply(() => ({ zoom: 3 }))()
      expect((await inZustand()).getState()).toEqual({ zoom: 3 })
    })
  })

  test('jotai', async () => {
    const { createStore } = await import('jotai/vanilla')
    const { atomWithStorage } = await import('jotai/vanilla/utils')
    createStore().set(atomWithStorage('todos', []), awkward)
    expect([takeOver('jotai and nanostores', 'todos'), localStorage.todos]).toEqual([
      awkward,
      saved(awkward),
    ])
  })

  test('nanostores', async () => {
    const nano = await import('@nanostores/persistent')
    nano.setPersistentEngine(localStorage, { addEventListener() {}, removeEventListener() {} })
    nano.persistentAtom('locale', 'en').set('pt-BR')
    nano.persistentJSON('todos', []).set(awkward)
    expect(takeOver('jotai and nanostores', 'locale')).toBe('pt-BR')
    expect(takeOver('jotai and nanostores', 'todos')).toEqual(awkward)
  })
})

describe('signing in and out', () => {
  const guide = 'docs/guides/signing-in-and-out.md'

  test('a request that is under way at sign-out lands nowhere', async () => {
    const answers = []
    const fetch = (path) =>
      path === '/orders' ? new Promise((resolve) => answers.push(resolve)) : new Response()
    const tabs = [0, 1].map(() => runPrinted(guide, 'The whole sequence', modules, { fetch }))
    const ann = tabs[0].signIn('ann')
    await tabs[1].signOut()
    const bob = tabs[1].signIn('bob')
    answers[0](Response.json(['for ann']))
    answers[1](Response.json(['for bob']))
    await Promise.all([ann, bob])
    for (const { session } of tabs)
      expect(session.read()).toEqual({ token: 'bob', orders: ['for bob'] })
    expect(localStorage.session).not.toContain('ann')
  })

  test('the server hears of a sign-out only when the storage is clear', async () => {
    const found = []
    const fetch = async () => found.push(localStorage.session)
    const tick = () => new Promise((resolve) => setTimeout(resolve))
    const storage = {
      getItem: (key) => localStorage.getItem(key),
      setItem: (key, text) => tick().then(() => localStorage.setItem(key, text)),
    }
    const slow = { persist: (store, options) => persist(store, { ...options, storage }) }
    localStorage.session = saved({ token: 'ann', orders: [] })
    const given = { ...modules, '@carafe/store/persist': slow }
    await runPrinted(guide, 'The whole sequence', given, { fetch }).signOut()
    expect(found).toEqual([expect.stringContaining('"token":null')])
  })

  test('the server hears of a sign-out that the storage refuses', async () => {
    const fetch = vi.fn()
    const refused = { persist: () => () => ({ clear: () => Promise.reject(Error('refused')) }) }
    const given = { ...modules, '@carafe/store/persist': refused }
    const { signOut } = runPrinted(guide, 'The whole sequence', given, { fetch })
    await expect(signOut()).rejects.toThrow('refused')
    expect(fetch).toHaveBeenCalledOnce()
  })

  test('each user of a store keeps their own items', async () => {
    const { cart, switchTo } = runPrinted(guide, 'A key for each user', modules)
    await switchTo('ann')
    add(cart, 'tea')
    await switchTo('bob')
    add(cart, 'jam')
    await switchTo('ann')
    expect([cart.read(), { ...localStorage }]).toEqual([
      ['tea'],
      { 'cart:ann': saved(['tea']), 'cart:bob': saved(['jam']) },
    ])
  })
})

test('one transaction over two keys can be saved apart, and over one key cannot', () => {
  const writes = []
  const storage = { getItem: () => null, setItem: (_, text) => writes.push(text) }
  const store = carafe.create(() => ({ from: 1, to: 0 }))()
  const parts = ['from', 'to'].map((key) => carafe.at(store, key))
  const move = carafe.transaction(() => parts.forEach((part) => part.apply((n) => 1 - n)()))
  const links = parts.map((part, key) => persist(part, { key: `part${key}`, storage })())
  move()
  expect(writes.splice(0)).toEqual([saved(0), saved(1)])
  for (const { stop } of links) stop()
  persist(store, { key: 'both', storage })()
  move()
  expect(writes).toEqual([saved({ from: 1, to: 0 })])
})

test('on React Native, a throttled change is written when the app leaves the foreground', async () => {
  for (const name of ['document', 'localStorage', 'Storage']) vi.stubGlobal(name, undefined)
  const items = {}
  const AsyncStorage = {
    getItem: async (key) => items[key] ?? null,
    setItem: async (key, text) => void (items[key] = text),
  }
  let onChange
  const AppState = { addEventListener: (_, listener) => (onChange = listener) }
  const store = carafe.create(() => [])()
  const [{ code }] = blocksOf(readPage('docs/guides/saving.md'), 'js')
  const names = { persist, store, AsyncStorage, AppState }
  Function(...Object.keys(names), code)(...Object.values(names))
  await handles[0].ready
  add(store, 'tea')
  await onChange('background')
  expect(items).toEqual({ notes: saved(['tea']) })
})

test('a merge of its own spares deleted rows and the members of a union, which withDefaults does not', () => {
  const { withDefaults } = persistence
  const heading = 'Where `withDefaults` is wrong'
  const { mergeAccount } = runPrinted('docs/guides/saving.md', heading, modules, {
    withDefaults,
  })
  const defaults = { theme: 'light', labels: { home: 'Home' }, payment: { kind: 'bank', iban: '' } }
  const loaded = { labels: {}, payment: { kind: 'card', number: '4' } }
  expect(mergeAccount(loaded, defaults)).toEqual({ ...loaded, theme: 'light' })
  expect(withDefaults(loaded, defaults)).toMatchObject({
    labels: defaults.labels,
    payment: { iban: '' },
  })
})

test.each([
  ['an effect', react.useEffect, react.Fragment],
  ['a layout effect', react.useLayoutEffect, react.Fragment],
  ['an effect in strict mode', react.useEffect, react.StrictMode],
])("a component's own store keeps what a child adds in %s", async (_, useEffect, Mode) => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  vi.stubGlobal('navigator', window.navigator)
  const { createRoot } = await import('react-dom/client')
  const { Saving } = runPrinted(
    'docs/reference/persist.md',
    'A store that a component owns',
    modules,
  )
  const h = react.createElement
  const addNew = (items) => (items.includes('new') ? items : [...items, 'new'])
  const Child = ({ store }) => useEffect(() => store.apply(addNew)(), [store])
  let store
  const Owner = () => {
    ;[store] = react.useState(carafe.create(() => []))
    return [h(Saving, { key: 0, store, name: 'notes' }), h(Child, { key: 1, store })]
  }
  localStorage.notes = saved(['old'])
  const root = createRoot(document.createElement('div'))
  await react.act(async () => root.render(h(Mode, null, h(Owner))))
  expect([store.read(), localStorage.notes]).toEqual([['old', 'new'], saved(['old', 'new'])])
  await react.act(async () => root.unmount())
})
