import { readFileSync } from 'node:fs'
import { JSDOM } from 'jsdom'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { travel } from '../core/time-travel.ts'
import { at, create, observe, select, transaction } from '../index.ts'
import { table } from '../table/index.ts'
import { undoable } from '../undo/index.ts'
import { optimistic } from '../workflow/index.ts'
import { remember, withDefaults } from './index.ts'
import { fail, memory, open, saved, set } from './test/storage.ts'

beforeEach(() => {
  const { window } = new JSDOM('', { url: 'http://localhost' })
  for (const name of ['window', 'document', 'localStorage']) vi.stubGlobal(name, window[name])
})

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

const start = (initial, options = {}, part = (store) => store) => {
  const store = create(() => initial)()
  const errors = []
  const onError = (error) => errors.push(error.message)
  return { store, errors, stop: remember(part(store), { key: 'app', onError, ...options })() }
}

const writeElsewhere = (text, key = 'app') => {
  localStorage.setItem(key, text)
  window.dispatchEvent(new window.StorageEvent('storage', { key }))
}

describe('loading and saving', () => {
  test('the saved state is there when the IO returns, and is not written back', () => {
    const storage = memory({ app: saved('dark') })
    expect(start('light', { storage }).store.read()).toBe('dark')
    expect(storage.writes).toEqual([])
  })

  test('each change is saved, a return to the loaded state too', () => {
    const storage = memory({ app: saved('dark') })
    const { store } = start('light', { storage })
    for (const theme of ['blue', 'blue', 'dark']) set(store, theme)
    expect(storage.writes).toEqual([saved('blue'), saved('dark')])
  })

  test('a transaction is one write, and one that rolls back is none', () => {
    const storage = memory()
    const { store } = start(0, { storage })
    transaction(() => [set(store, 1), set(store, 2)])()
    expect(transaction(() => [set(store, 3), fail('undo')()])).toThrow('undo')
    expect(storage.writes).toEqual([saved(2)])
  })

  test('a part is saved alone, and only when it changes', () => {
    const storage = memory({ app: saved('dark') })
    const { store } = start({ theme: 'light', at: 0 }, { storage }, (all) => at(all, 'theme'))
    set(at(store, 'at'), new Date())
    expect(store.read().theme).toBe('dark')
    set(at(store, 'theme'), 'blue')
    expect(storage.writes).toEqual([saved('blue')])
  })

  test('undefined comes back as undefined', () => {
    set(start('token').store, undefined)
    expect(start('token').store.read()).toBe(undefined)
  })

  test('an older state is migrated, and then merged with the creation state', () => {
    localStorage.app = saved('dark', 1)
    const migrate = (theme, from) => ({ theme, from })
    const { store } = start({ theme: '', size: 2 }, { version: 2, migrate, merge: withDefaults })
    expect(store.read()).toEqual({ theme: 'dark', from: 1, size: 2 })
  })

  test('a load is named as one, and is no step to undo', () => {
    const store = undoable(create(() => 'light')())()
    const names = []
    observe(store, ({ reducer }) => names.push(reducer.name))()
    localStorage.app = saved('dark')
    remember(store, { key: 'app' })()
    store.undo()
    expect(store.read()).toBe('dark')
    expect(names).toEqual(['@@persist/load'])
  })

  test('time travel is not saved', () => {
    travel(start('light').store, 'past')
    expect(localStorage.app).toBe(undefined)
  })

  test('after it is stopped, nothing is saved or loaded', () => {
    const { store, stop } = start('light')
    stop()
    set(store, 'mine')
    expect(localStorage.app).toBe(undefined)
    writeElsewhere(saved('theirs'))
    expect(store.read()).toBe('mine')
  })

  test("a server's own localStorage, which requests share, is not touched", () => {
    localStorage.app = saved('first user')
    for (const name of ['window', 'document']) vi.stubGlobal(name, undefined)
    const { store } = start('second user')
    expect(store.read()).toBe('second user')
    set(store, 'changed')
    expect(localStorage.app).toBe(saved('first user'))
  })
})

describe('other tabs', () => {
  test('their change is loaded, and not written back', () => {
    const { store } = start({ size: 1 }, { merge: withDefaults })
    writeElsewhere(saved({ theme: 'dark' }))
    expect(store.read()).toEqual({ theme: 'dark', size: 1 })
    expect(localStorage.app).toBe(saved({ theme: 'dark' }))
  })

  test('a page that returns from the back/forward cache catches up', () => {
    const { store } = start('light')
    localStorage.app = saved('dark')
    window.dispatchEvent(new window.PageTransitionEvent('pageshow', { persisted: true }))
    expect(store.read()).toBe('dark')
  })

  test('the last write wins over one that it has not heard of', () => {
    const { store } = start('light')
    localStorage.app = saved('theirs')
    set(store, 'mine')
    expect(store.read()).toBe('mine')
    expect(localStorage.app).toBe(saved('mine'))
  })

  test('removing the key changes no store, and the next change writes it again', () => {
    localStorage.app = saved('dark')
    const { store } = start('light')
    localStorage.clear()
    window.dispatchEvent(new window.StorageEvent('storage'))
    expect(store.read()).toBe('dark')
    set(store, 'blue')
    expect(localStorage.app).toBe(saved('blue'))
  })

  test('a return to the text that was first loaded is followed too', () => {
    localStorage.app = saved('dark')
    const { store } = start('light')
    writeElsewhere(saved('blue'))
    writeElsewhere(saved('dark'))
    expect(store.read()).toBe('dark')
  })
})

describe('what it will not do', () => {
  describe.each([
    ['a newer version', saved('future', 2), {}, 'version 2, newer than 1'],
    ['a text that is cut short', '{"state":', {}, 'JSON'],
    ['another format', '{"theme":"dark"}', {}, 'does not hold { state, version }'],
    ['an older version with no migrate', saved('old'), {}, 'no migrate option'],
    ['a state that migrate refuses', saved('old'), { migrate: fail('refused') }, 'refused'],
    ['an asynchronous migration', saved('old'), { migrate: async () => 1 }, 'synchronous'],
  ])('%s', (_, text, options, message) => {
    test('is reported at the load and at each change, and is never written over', () => {
      localStorage.app = text
      const { store, errors } = start('light', { version: 1, ...options })
      expect(store.read()).toBe('light')
      set(store, 'mine')
      expect(localStorage.app).toBe(text)
      expect(errors).toEqual([expect.stringContaining(message), expect.stringContaining(message)])
    })

    test('is not written over when it comes unannounced', () => {
      const { store } = start('light', { version: 1, ...options })
      localStorage.app = text
      set(store, 'mine')
      expect(localStorage.app).toBe(text)
    })
  })

  test('saving goes on once a text that it cannot read has been removed', () => {
    localStorage.app = 'broken'
    const { store } = start('light')
    localStorage.removeItem('app')
    set(store, 'mine')
    expect(localStorage.app).toBe(saved('mine'))
  })

  test.each([
    ['state.since (Date)', { since: new Date() }],
    ['state[0] (NaN)', [NaN]],
    ['state (a table)', table()],
  ])('it refuses %s, and the saved text stays', (where, state) => {
    localStorage.app = saved('dark')
    const { store, errors } = start('light')
    set(store, state)
    expect(errors).toEqual([expect.stringContaining(`JSON would damage ${where}`)])
    expect(localStorage.app).toBe(saved('dark'))
  })

  test('a failed write is reported, and the next change is saved', () => {
    const storage = memory()
    const { store, errors } = start(0, { storage })
    vi.spyOn(storage, 'setItem').mockImplementationOnce(fail('full'))
    set(store, 1)
    set(store, 2)
    expect(errors).toEqual(['full'])
    expect(storage.writes).toEqual([saved(2)])
  })

  test('an onError that updates the store after a failed write starts no loop', () => {
    const storage = { ...memory(), setItem: fail('full') }
    const onError = vi.fn(() => store.apply((count) => count + 1)())
    const { store } = start(0, { storage, onError })
    set(store, 1)
    expect(onError).toHaveBeenCalledTimes(1)
  })

  test('an asynchronous storage is never written to', () => {
    const storage = { ...memory(), getItem: async () => null }
    const { store, errors } = start(0, { storage })
    set(store, 1)
    expect(storage.writes).toEqual([])
    expect(errors).toHaveLength(2)
  })

  const store = create(() => ({ theme: 'light' }))()
  test.each([
    ['store must be a store with apply', select(store, String), {}],
    ['guesses are not saved', optimistic(store)().writable(async () => {}), {}],
    ['container is there', at(create(() => 'Loading')(), 'theme'), {}],
    ['key must be a string', store, { key: '' }],
    ['version must be a whole number', store, { version: 1.5 }],
    ['migrate must be a function', store, { migrate: {} }],
    ['storage must be an object with getItem', store, { storage: {} }],
    ['an option of persist', store, { serializer: JSON }],
  ])('a wrong argument is a TypeError at the call: %s', (message, given, options) => {
    const call = () => remember(given, { key: 'app', ...options })
    expect(call).toThrow(TypeError)
    expect(call).toThrow(message)
  })

  test('it is not attached inside a transaction, whose rollback would undo the load', () => {
    expect(transaction(remember(store, { key: 'app' }))).toThrow('inside a transaction')
  })
})

describe('beside persist', () => {
  test("it opens persist's fixture, and writes the same text", () => {
    const text = readFileSync(new URL('test/stored-format.txt', import.meta.url), 'utf8')
    const { state, version } = JSON.parse(text)
    const storage = memory({ app: '\uFEFF' + JSON.stringify({ state, version }, null, 2) })
    const { store } = start(null, { storage, version })
    expect(store.read()).toEqual(state)
    set(store, state)
    expect(storage.items.app).toBe(text)
  })

  test('an app changes to persist and back with its data', () => {
    const storage = memory()
    const first = start('light', { storage, version: 1 })
    set(first.store, 'dark')
    first.stop()
    const second = open('light', storage, { version: 1 })
    second.store.apply((theme) => theme + ' blue')()
    second.stop()
    expect(start('light', { storage, version: 1 }).store.read()).toBe('dark blue')
  })

  test('a cleared key opens as the creation state, whatever its version', async () => {
    const storage = memory()
    await open('old defaults', storage).clear()
    expect(start('light', { storage, version: 1 }).store.read()).toBe('light')
  })

  test('a tab of persist that slept through a clear still learns of it', async () => {
    const disk = memory({ app: saved(['ann']) })
    const onClear = vi.fn()
    const asleep = open([], { ...disk, subscribe: undefined }, { onClear })
    await open([], disk).clear()
    set(start([], { storage: disk }).store, ['bob'])
    set(asleep.store, ['ann', 'more'])
    expect(onClear).toHaveBeenCalledTimes(1)
    expect(asleep.store.read()).toEqual(['bob'])
  })
})
