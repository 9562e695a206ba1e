import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { at } from '../../index.ts'
import { table } from '../../table/index.ts'
import { withDefaults } from '../index.ts'
import { add, delayed, fail, memory, open, saved, set } from '../test/storage.ts'

let warn
beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

describe('withDefaults', () => {
  test('fills in keys at any depth, and changes neither argument', () => {
    const loaded = Object.freeze({ theme: 'dark', view: Object.freeze({ zoom: 2 }), extra: 1 })
    const defaults = { theme: 'light', tags: [], view: { zoom: 1, grid: { on: true } } }
    expect(withDefaults(loaded, defaults)).toEqual({
      theme: 'dark',
      tags: [],
      view: { zoom: 2, grid: { on: true } },
      extra: 1,
    })
  })

  test.each([
    [null, { a: 1 }],
    [undefined, { a: 1 }],
    ['Loading', { a: 1 }],
    [{ a: 1 }, null],
    [[], [1]],
    [new Map(), new Map([['a', 1]])],
    [table(), table([['a', 1]])],
    [{}, table([['a', 1]])],
    [table(), { a: 1 }],
    [
      { a: 1, b: undefined, c: NaN },
      { a: 2, b: 2, c: 2 },
    ],
  ])('keeps %o itself, whatever %o has', (loaded, defaults) => {
    expect(withDefaults(loaded, defaults)).toBe(loaded)
    expect(withDefaults({ key: loaded }, { key: defaults, more: 1 }).key).toBe(loaded)
  })

  test('takes __proto__ and constructor for ordinary keys', () => {
    const merged = withDefaults(JSON.parse('{"__proto__":{"admin":true}}'), { constructor: 1 })
    expect(JSON.stringify(merged)).toBe('{"__proto__":{"admin":true},"constructor":1}')
    expect(merged.admin).toBeUndefined()
  })

  test('ends on cycles', () => {
    const [loaded, defaults] = [{}, { n: 1 }].map((node) => Object.assign(node, { self: node }))
    expect(withDefaults(loaded, defaults).n).toBe(1)
  })
})

describe('merge', () => {
  const creation = { theme: 'light', tags: [] }

  test('gives a field of a new release its default, and writes nothing', () => {
    const storage = memory({ app: saved({ theme: 'dark' }) })
    const { store } = open(creation, storage, { merge: withDefaults })
    expect([store.read(), storage.writes]).toEqual([{ theme: 'dark', tags: [] }, []])
  })

  test('comes after migrate and decode, and before the replay', async () => {
    const storage = delayed(memory({ app: saved([]) }))
    const { store } = open([], storage, {
      version: 1,
      migrate: (steps) => [...steps, 'migrate'],
      decode: (steps) => [...steps, 'decode'],
      defaults: () => ['merge'],
      merge: (steps, defaults) => [...steps, ...defaults],
    })
    add(store, 'replay')
    await storage.settle()
    expect(store.read()).toEqual(['migrate', 'decode', 'merge', 'replay'])
  })

  test('fills the state of another tab from the creation state, not the current one', () => {
    const storage = memory()
    const part = (whole) => at(whole, 'settings')
    const { store } = open({ settings: creation }, storage, { part, merge: withDefaults })
    set(part(store), { theme: 'light', tags: ['mine'] })
    storage.setItem('app', saved({ theme: 'dark' }))
    expect(part(store).read()).toEqual({ theme: 'dark', tags: [] })
  })

  test.each([fail('broken'), () => {}, async (loaded) => loaded])('%s keeps the text', (merge) => {
    const storage = memory({ app: saved(1) })
    const { store, errors } = open(0, storage, { merge })
    expect([store.read(), errors.length, storage.items['app.unreadable']]).toEqual([0, 1, saved(1)])
  })
})

describe('a loaded state that lacks keys', () => {
  const creation = { theme: 'light', tags: [], view: { zoom: 1 }, unset: undefined }
  const stored = () => memory({ app: saved({ theme: 'dark', view: {} }) })

  test('replaces the state, with one warning that names them and the cure', () => {
    const storage = stored()
    const { store } = open(creation, storage)
    expect(store.read()).toEqual({ theme: 'dark', view: {} })
    storage.setItem('app', saved({}))
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/"app".*: tags, view.zoom\..*withDefaults/)],
    ])
  })

  test('draws no warning with merge or decode, or in production', () => {
    open(creation, stored(), { merge: (loaded) => loaded })
    open(creation, stored(), { decode: (loaded) => loaded })
    vi.stubEnv('NODE_ENV', 'production')
    open(creation, stored())
    expect(warn).not.toHaveBeenCalled()
  })
})

describe('adopt', () => {
  test.each(['["tea"]', '\uFEFF["tea"]'])(
    'opens %j through decode and merge, and saves it',
    (text) => {
      const storage = memory({ app: text })
      const { store, errors } = open([], storage, {
        version: 2,
        migrate: fail('not for adopted text'),
        adopt: JSON.parse,
        decode: (items) => [...items, 'decode'],
        merge: (items) => [...items, 'merge'],
      })
      const state = ['tea', 'decode', 'merge']
      expect([store.read(), errors, storage.items]).toEqual([state, [], { app: saved(state, 2) }])
    },
  )

  test.each(['dark', '', '{"version":3,"todos":[]}', '{"state":1,"version":"1"}'])(
    'is given %j',
    (text) => {
      expect(open(0, memory({ app: text }), { adopt: (it) => it }).store.read()).toBe(text)
    },
  )

  test.each([0, 1, 2])('is not given a text of version %i in our format', (version) => {
    const adopt = vi.fn()
    open(0, memory({ app: saved(1, version) }), { version: 1, adopt })
    expect(adopt).not.toHaveBeenCalled()
  })

  test.each([fail('refused'), () => {}, async () => 1])('%s keeps the text', (adopt) => {
    const storage = memory({ app: 'foreign' })
    const { store, errors } = open(0, storage, { adopt })
    set(store, 1)
    expect([errors.length, storage.items]).toEqual([
      1,
      { app: saved(1), 'app.unreadable': 'foreign' },
    ])
  })

  test('follows a tab that still runs the old library, and writes nothing back', () => {
    const storage = memory()
    const { store } = open([], storage, { adopt: JSON.parse })
    storage.setItem('app', '["tea"]')
    expect([store.read(), storage.writes.length]).toEqual([['tea'], 1])
  })
})
