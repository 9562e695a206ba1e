import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { memory } from '../support/memory-storage.ts'
import { loadCopies } from './copies.ts'

const copies = loadCopies('released', 'today')

afterEach(() => vi.useRealTimers())

/** A tab of either version on a shared disk. It hears of other tabs' writes when it is told to. */
const openTab = (version, disk, options) => {
  const { create, persist } = copies[version]
  const store = create(() => [])()
  const tab = { read: store.read, errors: [] }
  tab.add = (item) => store.apply((items) => [...items, item])()
  const storage = { ...disk, subscribe: (_, onChange) => ((tab.hear = onChange), () => {}) }
  const onError = (error) => tab.errors.push(error)
  return Object.assign(tab, persist(store, { key: 'app', storage, onError, ...options })())
}

test('a released tab is signed out by a clear, and what it saves next is loaded', async () => {
  const disk = memory()
  const onClear = vi.fn()
  const [old, today] = [openTab('released', disk), openTab('today', disk, { onClear })]
  old.add('token')
  await today.clear()
  old.hear()
  expect([old.read(), openTab('released', disk).read()]).toEqual([[], []])
  old.add('next')
  today.hear()
  expect([today.read(), onClear.mock.calls.length, old.errors]).toEqual([['next'], 1, []])
})

test('a released tab opens an adopted text, and a cleared state that is undefined', async () => {
  const disk = memory({ app: '["tea"]' })
  const today = openTab('today', disk, { adopt: JSON.parse, defaults: () => undefined })
  expect(openTab('released', disk).read()).toEqual(['tea'])
  await today.clear()
  const old = openTab('released', disk)
  expect([old.read(), old.errors]).toEqual([undefined, []])
})

test('beside tabs of today, a released tab loses nothing that it saved since the last clear', () => {
  const move = fc.tuple(fc.nat(2), fc.constantFrom('add', 'add', 'add', 'hear', 'reload', 'clear'))
  const run = async (moves, options) => {
    const disk = memory()
    const open = (index) => (index ? openTab('today', disk, options) : openTab('released', disk))
    const tabs = [0, 1, 2].map(open)
    let expected = []
    for (const [step, [index, name]] of moves.entries()) {
      // No tab reloads within the millisecond of a clear.
      vi.setSystemTime(Date.now() + 1)
      const tab = tabs[index]
      if (name === 'add') tab.add((expected = [...expected, step]).at(-1))
      if (name === 'hear') tab.hear()
      if (name === 'reload') tabs[index] = (tab.stop(), open(index))
      if (name === 'clear' && index) {
        await tab.clear()
        // Until a tab of today has heard of a clear, its updates are the old user's.
        for (const other of tabs.slice(1)) other.hear()
        expected = []
      }
    }
    for (const tab of tabs) tab.hear()
    expect(tabs.map(({ read, errors }) => [read(), errors])).toEqual(tabs.map(() => [expected, []]))
  }
  const options = fc.constantFrom({}, { onClear() {} })
  return fc.assert(fc.asyncProperty(fc.array(move, { maxLength: 40, size: 'max' }), options, run), {
    seed: 2024,
    numRuns: 500,
  })
})
