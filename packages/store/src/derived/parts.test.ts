import { afterEach, expect, test, vi } from 'vitest'
import { handWritten, listen, set } from '../../../../test/support/stores.ts'
import { createSelection } from '../connect/index.ts'
import { at, create, select, transaction } from '../index.ts'

afterEach(() => vi.unstubAllGlobals())

const keys = [0, 1, 2, 3, 4]

test.each(keys)('when key %i is cancelled, a write on the whole reaches all the others', (gone) => {
  const rows = create(() => keys.map(() => 'old'))()
  const heard = []
  const cancels = keys.map((key) => at(rows, key).subscribe(() => heard.push(key))())
  cancels[gone]()
  rows.apply((all) => all.map(() => 'new'))()
  expect(heard.sort()).toEqual(keys.filter((key) => key !== gone))
})

test('all the keys of a source share one subscription, which ends with the last of them', () => {
  const source = handWritten(keys)
  const cancels = keys.map((key) => at(source, key).subscribe(() => {})())
  expect(source.subscribers()).toBe(1)
  for (const cancel of cancels) cancel()
  expect(source.subscribers()).toBe(0)
})

test.each(['a', 'b'])(
  'one who subscribes to %s at a passing value hears the old one return',
  (key) => {
    const start = { a: 1, b: 1 }
    const store = create(() => start)()
    const earlier = listen(at(store, 'a'))
    const heard = transaction(() => {
      set(store, { a: 2, b: 2 })
      const list = listen(at(store, key))
      set(store, start)
      return list
    })()
    expect([earlier, heard]).toEqual([[], [1]])
  },
)

test("a missing key's readers are woken when its source starts to throw, and when it stops", () => {
  const store = create(() => '{}')()
  const missing = at(select(store, JSON.parse), 'missing')
  const wake = vi.fn()
  createSelection(missing).subscribe(wake)
  set(store, '{')
  expect(wake).toHaveBeenCalledTimes(1)
  expect(missing.read).toThrow(SyntaxError)
  set(store, '{}')
  expect(wake).toHaveBeenCalledTimes(2)
})

test('a second listener of a key comes after the first, and outlives it', () => {
  const part = at(create(() => ({ a: 0 }))(), 'a')
  const heard = []
  const cancelFirst = part.subscribe((a) => heard.push(`first ${a}`))()
  part.subscribe((a) => heard.push(`second ${a}`))()
  set(part, 1)
  cancelFirst()
  set(part, 2)
  expect(heard).toEqual(['first 1', 'second 1', 'second 2'])
})

test("cancelling again does not end the subscription that has taken a key's only place", () => {
  const part = at(create(() => ({ a: 0 }))(), 'a')
  const cancel = part.subscribe(() => {})()
  cancel()
  const heard = listen(part)
  cancel()
  set(part, 1)
  expect(heard).toEqual([1])
})

test("a key's only listener can add another, which hears from the next change on", () => {
  const part = at(create(() => ({ a: 0 }))(), 'a')
  let heard
  part.subscribe(() => (heard ??= listen(part)))()
  for (const a of [1, 2]) set(part, a)
  expect(heard).toEqual([2])
})

test('a key that is written, left and followed again in one transaction hears later changes', () => {
  const store = create(() => ({ a: 0, b: 0 }))()
  listen(at(store, 'b'))
  const cancel = at(store, 'a').subscribe(() => {})()
  const heard = transaction(() => {
    set(at(store, 'a'), 1)
    cancel()
    return listen(at(store, 'a'))
  })()
  set(at(store, 'a'), 2)
  expect(heard).toEqual([2])
})

test('a key that is asked for again just after a collection keeps its new store', async () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve, 10))
  const store = create(() => ({ a: 1 }))()
  at(store, 'a')
  await pause()
  globalThis.gc()
  const part = at(store, 'a')
  await pause()
  expect(at(store, 'a')).toBe(part)
})

test.each(['FinalizationRegistry', 'WeakRef'])('at works in an engine with no %s', async (name) => {
  vi.resetModules()
  const fresh = await import('../index.ts')
  vi.stubGlobal(name, undefined)
  const store = fresh.create(() => ['a'])()
  expect(fresh.at(store, 0).read()).toBe('a')
  expect(fresh.at(store, 0)).toBe(fresh.at(store, 0))
})
