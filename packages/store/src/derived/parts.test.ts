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
