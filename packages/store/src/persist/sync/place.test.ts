import { describe, expect, test } from 'vitest'
import { at, focus, transaction } from '../../index.ts'
import { delayed, memory, open, saved, set } from '../test/storage.ts'

const lens = { get: (whole) => whole.theme, set: (theme) => (whole) => ({ ...whole, theme }) }
const same = { get: (whole) => whole, set: (part) => () => part }

describe.each([
  ['at', (whole) => at(whole, 'theme')],
  ['focus', (whole) => focus(whole, lens)],
  ['a nested part', (whole) => at(focus(whole, same), 'theme')],
])('a part from %s', (_, part) => {
  test.each(['Loading', null, undefined, Error('offline')])('is not saved from %s', (whole) => {
    const storage = memory({ app: saved('a') })
    const { store, errors } = open({ theme: 'x' }, storage, { part })
    set(store, whole)
    expect(storage.writes).toEqual([])
    set(store, { theme: 'b' })
    expect([storage.writes, errors]).toEqual([[saved('b')], []])
  })

  test('is saved as undefined when its container drops the key', () => {
    const storage = memory({ app: saved('a') })
    set(open({}, storage, { part }).store, {})
    expect(storage.writes).toEqual(['{"version":0,"empty":true}'])
  })

  test('is not overwritten by a container that comes without the key', () => {
    const storage = memory({ app: saved('a') })
    const { store } = open({}, storage, { part })
    set(store, 'Loading')
    set(store, {})
    expect(storage.writes).toEqual([])
  })

  test('gets the state of another tab once it has a container, and saving goes on', () => {
    const storage = memory({ app: saved('a') })
    const { store, errors } = open({}, storage, { part })
    set(store, 'Loading')
    storage.setItem('app', saved('b'))
    expect(store.read()).toBe('Loading')
    set(store, { theme: 'default', user: 1 })
    expect([store.read(), storage.items.app]).toEqual([{ theme: 'b', user: 1 }, saved('b')])
    set(part(store), 'c')
    expect([storage.items.app, errors]).toEqual([saved('c'), []])
  })

  test.each(['before', 'after'])('is loaded if its container comes %s the read', async (when) => {
    const disk = memory({ app: saved('dark') })
    const storage = delayed(disk)
    const { store, errors, ready } = open('Loading', storage, { part })
    if (when === 'after') await Promise.all([storage.settle(), ready])
    transaction(() => {
      set(store, { theme: 'light' })
      part(store).apply((theme) => theme + '!')()
    })()
    await storage.settle()
    expect([store.read(), disk.writes, errors]).toEqual([{ theme: 'dark!' }, [saved('dark!')], []])
  })

  test('still saves the updates that it had before its container went', () => {
    const storage = memory({ app: saved('a') })
    const { store, stop } = open({}, storage, { part, throttle: 60_000 })
    part(store).apply((theme) => theme + '!')()
    set(store, 'Loading')
    storage.setItem('app', saved('b'))
    stop()
    expect(storage.items.app).toBe(saved('b!'))
  })
})

test('a lens that copes with an empty whole has a place in it', () => {
  const part = (whole) => focus(whole, { ...lens, get: (state) => state?.theme })
  expect(open(null, memory({ app: saved('a') }), { part }).store.read()).toEqual({ theme: 'a' })
})
