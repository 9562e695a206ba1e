import { afterEach, expect, test, vi } from 'vitest'
import { at, focus } from '../../index.ts'
import { add, createLock, delayed, fail, memory, open, saved, set } from '../test/storage.ts'

afterEach(() => vi.restoreAllMocks())

const stored = (disk) => JSON.parse(disk.items.app).state
const announce = (disk) => disk.listeners.forEach(({ onChange }) => onChange())

test.each([
  [{ key: 5 }, 'key must be a string that is not empty'],
  [{ storage: { getItem() {} } }, 'storage must be an object with getItem and setItem'],
  [{ storage: null }, 'storage must be an object with getItem and setItem'],
  [{ version: -1 }, 'version must be a whole number, 0 or more'],
  [{ serializer: { stringify() {} } }, 'serializer must be an object with stringify and parse'],
  [{ throttle: -1 }, 'throttle must be a number of milliseconds'],
  [{ throttle: '5' }, 'throttle must be a number of milliseconds'],
  [{ throttle: 2 ** 31 }, 'throttle must be a number of milliseconds'],
])('the option %j is refused', (options, message) => {
  expect(() => open([], memory(), options)).toThrow(TypeError(message))
})

test('an older version with no migrate is reported as that', () => {
  const { errors } = open([], memory({ app: saved(['old']) }), { version: 1 })
  expect(String(errors[0]) + errors[0].cause).toContain('there is no migrate option')
})

test('a serializer that gives no text writes nothing', () => {
  const disk = memory()
  const { store, errors } = open([], disk, { serializer: { parse() {}, stringify() {} } })
  add(store, 'tea')
  expect([disk.writes, errors]).toEqual([
    [],
    [TypeError('The result of serializer.stringify must be a string')],
  ])
})

test('removing the key changes no store, and the next update writes it again', () => {
  const disk = memory({ app: saved(['tea']) })
  const { store, errors } = open([], disk)
  disk.removeItem('app')
  announce(disk)
  add(store, 'jam')
  expect([stored(disk), errors]).toEqual([['tea', 'jam'], []])
})

test('a store that will not take the loaded state never writes over it', () => {
  const disk = memory({ app: saved('saved') })
  const lens = {
    get: ({ name }) => name,
    set: (name) => (name === 'saved' ? fail('refused') : () => ({ name })),
  }
  const { store, status } = open({ name: '' }, disk, { part: (whole) => focus(whole, lens) })
  set(store, { name: 'typed' })
  expect([status.read(), stored(disk)]).toEqual(['stopped', 'saved'])
})

test.each([
  ['an item of an array', ['a', 'b'], 0, [undefined, 'b']],
  ['a field that the state was created with', { name: 'Ann' }, 'name', { name: undefined }],
])('loading undefined into %s removes no key', (_, state, key, expected) => {
  const disk = memory({ app: '{"version":0,"empty":true}' })
  expect(open(state, disk, { part: (whole) => at(whole, key) }).store.read()).toStrictEqual(
    expected,
  )
})

test("the last write of a stopped link keeps another tab's change, and leaves its own store", async () => {
  const disk = memory()
  const storage = { ...delayed(disk), withLock: createLock() }
  const { store, stop } = open([], storage, { throttle: 1000 })
  await storage.settle()
  add(store, 'mine')
  disk.items.app = saved(['theirs'])
  stop()
  await vi.waitFor(async () => expect([await storage.settle(), disk.writes.length][1]).toBe(1))
  expect([stored(disk), store.read()]).toEqual([['theirs', 'mine'], ['mine']])
})

test('under a lock, a stream of notifications does not put a write off', async () => {
  const disk = memory()
  const storage = { ...delayed(disk), withLock: createLock() }
  const { store } = open([], storage)
  await storage.settle()
  announce(disk)
  add(store, 'tea')
  for (let turn = 0; turn < 5; turn++) await [announce(disk), storage.step()][1]
  expect(stored(disk)).toEqual(['tea'])
})

test('a removal of copies that fails halfway leaves no gap for the next to stop at', async () => {
  const disk = memory({ 'app.unreadable.1': 'one', 'app.unreadable.2': 'two' })
  const { removeItem } = disk
  vi.spyOn(disk, 'removeItem')
    .mockImplementationOnce(removeItem)
    .mockImplementationOnce(fail('refused'))
  const { clear, flush } = open([], disk)
  await expect(clear()).rejects.toThrow('refused')
  await flush()
  expect(Object.keys(disk.items)).toEqual(['app'])
})

test('a clear by a clock that is ahead does not sign out a tab that opens after it', () => {
  const text = JSON.stringify({ state: ['next'], version: 0, cleared: Date.now() + 60_000 })
  const onClear = vi.fn()
  const { store } = open([], memory({ app: text }), { onClear })
  expect([store.read(), onClear.mock.calls.length]).toEqual([['next'], 0])
})

test("a text from a tab that started after this one's clear is loaded", async () => {
  const disk = memory()
  const { store, clear } = open([], disk)
  await clear()
  disk.setItem('app', JSON.stringify({ state: ['next'], version: 0, started: Date.now() + 1000 }))
  expect(store.read()).toEqual(['next'])
})
