import { afterEach, describe, expect, test, vi } from 'vitest'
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
