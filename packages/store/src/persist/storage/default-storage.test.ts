import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { create } from '../../index.ts'
import { remember } from '../index.ts'
import { memory, open, saved, set } from '../test/storage.ts'

afterEach(() => {
  vi.unstubAllGlobals()
  delete globalThis.localStorage
})

const install = (globals, how) => {
  const storage = memory({ app: saved('first user') })
  const get = vi.fn(() => storage)
  const property = how === 'getter' ? { get } : { value: storage }
  Object.defineProperty(globalThis, 'localStorage', { ...property, configurable: true })
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
  return { storage, get }
}

const Storage = class {}

describe.each([
  ['Deno', { Deno: {}, Storage }, 'getter'],
  ['Deno 1, which has a window', { Deno: {}, Storage, window: {} }, 'getter'],
  ['Node', { Storage }, 'getter'],
  ['Bun', { Bun: {}, Storage }, 'value'],
])('the localStorage of %s', (_, globals, how) => {
  test('is not touched by default', () => {
    const { storage, get } = install(globals, how)
    const { store, errors } = open('second user', undefined)
    expect(store.read()).toBe('second user')
    set(store, 'changed')
    expect([storage.writes, errors, get.mock.calls]).toEqual([[], [], []])
  })

  test('is used when it is asked for', () => {
    install(globals, how)
    expect(open('', localStorage).store.read()).toBe('first user')
  })
})

test.each([
  ['Electron, or jsdom on Node', { Storage, document: {} }, 'getter'],
  ['a DOM on Deno', { Deno: {}, Storage, document: {} }, 'getter'],
  ['a polyfill on Node', { Storage }, 'value'],
  ['a polyfill on Bun', { Bun: {} }, 'value'],
  ['a polyfill on React Native', { Storage, process: { env: {} }, window: {} }, 'getter'],
])('the localStorage of %s is the default', (_, globals, how) => {
  install(globals, how)
  const { store } = open('', undefined)
  vi.unstubAllGlobals()
  expect(store.read()).toBe('first user')
})

describe('with no localStorage and no storage option', () => {
  const warnings = (globals) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value)
    open(0, undefined)
    remember(create(() => 0)(), { key: 'theme' })()
    return warn.mock.calls.flat()
  }

  test.each([
    ['React Native', { window: {} }],
    ['a worker', { importScripts() {} }],
  ])('%s is warned in development', (_, globals) => {
    expect(warnings(globals)).toEqual([
      expect.stringContaining('"app" is not saved'),
      expect.stringContaining('"theme" is not saved'),
    ])
  })

  test('a server is not warned', () => {
    expect(warnings({})).toEqual([])
  })

  test('production is not warned', () => {
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => vi.unstubAllEnvs())
    expect(warnings({ window: {} })).toEqual([])
  })
})
