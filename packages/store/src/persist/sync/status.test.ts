import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { useState } from '../../../../store-react/src/index.ts'
import { serverState } from '../../core/internals.ts'
import { transaction, watch } from '../../index.ts'
import { delayed, fail, memory, open, saved, set, tick } from '../test/storage.ts'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

const follow = (status) => {
  const seen = []
  watch(status, (value) => seen.push(value))()
  return seen
}

test('it follows a load, a write, a failure, its retry and the stop', async () => {
  const storage = delayed({ ...memory(), subscribe: undefined })
  const { store, status, flush, stop } = open(0, storage)
  const seen = follow(status)
  await storage.settle()
  set(store, 1)
  await storage.settle()
  set(store, 2)
  await storage.step(Error('quota'))
  await Promise.all([flush(), storage.settle()])
  stop()
  expect(seen).toEqual([
    'loading',
    'saved',
    'saving',
    'saved',
    'saving',
    'failed',
    'saved',
    'stopped',
  ])
})

test('a write that is made at once wakes nobody', () => {
  const { store, status } = open(0, memory())
  const seen = follow(status)
  set(store, 1)
  expect([seen, status.apply]).toEqual([['saved'], undefined])
})

test('a throttled update is being saved, and is saved when a flush resolves', async () => {
  const { store, status, flush } = open(0, memory(), { throttle: 60_000 })
  set(store, 1)
  expect(status.read()).toBe('saving')
  await flush()
  expect(status.read()).toBe('saved')
})

test('a failure is forgotten once another tab has saved the same change', async () => {
  const disk = memory()
  const { store, status, flush } = open(
    0,
    { ...disk, setItem: fail('quota') },
    { throttle: 60_000 },
  )
  set(store, 1)
  await flush()
  const seen = follow(status)
  disk.setItem('app', saved(1))
  set(store, 2)
  expect(seen).toEqual(['failed', 'saved', 'saving'])
})

test.each([
  ['a newer version', memory({ app: saved(1, 9) })],
  ['a failed read', { ...memory(), getItem: fail('locked') }],
])('it is stopped after %s', (_, storage) => {
  expect(open(0, storage).status.read()).toBe('stopped')
})

test('a stop inside a transaction is not rolled back with it', async () => {
  const { status, stop } = open(0, memory())
  expect(transaction(() => (stop(), fail('undo')()))).toThrow('undo')
  await tick()
  expect(status.read()).toBe('stopped')
})

test('a listener that throws is reported, and saving goes on', async () => {
  const disk = memory()
  const storage = delayed(disk)
  const { store, status, errors } = open(0, storage)
  const stop = status.subscribe(fail('broken'))()
  await storage.settle()
  stop()
  set(store, 1)
  await storage.settle()
  expect([errors.length, disk.items.app]).toEqual([1, saved(1)])
})

test('a server renders it as loading, and so does a page while it hydrates', () => {
  const { status } = open(0, undefined)
  expect(renderToString(createElement(() => useState(status)))).toBe('loading')
  vi.stubGlobal('document', {})
  const inPage = open(0, memory()).status
  expect([inPage.read(), serverState(inPage)]).toEqual(['saved', 'loading'])
})

test.each(['document', 'window'])('with a %s and no storage, it is stopped', (name) => {
  vi.stubGlobal(name, {})
  vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  expect(open(0, undefined).status.read()).toBe('stopped')
})
