import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { memory } from '../support/memory-storage.ts'
import { RELEASES, since } from '../support/released.ts'
import { bothWays, loadCopies } from './copies.ts'

const copies = loadCopies(...RELEASES, 'today')

afterEach(() => vi.useRealTimers())

/** A tab of either version on a shared disk. It hears of other tabs' writes when it is told to. */
const openTab = (version, disk, options, initial = []) => {
  const { create, persist } = copies[version]
  const store = create(() => initial)()
  const tab = { read: store.read, apply: store.apply, errors: [] }
  tab.add = (item) => store.apply((items) => [...items, item])()
  const storage = { ...disk, subscribe: (_, onChange) => ((tab.hear = onChange), () => {}) }
  const onError = (error) => tab.errors.push(error)
  return Object.assign(tab, persist(store, { key: 'app', storage, onError, ...options })())
}

describe.each(RELEASES)('%s', (release) => {
  const knowsClear = since('222d8b6').includes(release)

  test('a released tab is signed out by a clear, and what it saves next is loaded', async () => {
    const disk = memory()
    const onClear = vi.fn()
    const [old, today] = [openTab(release, disk), openTab('today', disk, { onClear })]
    old.add('token')
    await today.clear()
    old.hear()
    expect([old.read(), openTab(release, disk).read()]).toEqual([[], []])
    old.add('next')
    today.hear()
    expect([today.read(), onClear.mock.calls.length, old.errors]).toEqual([['next'], 1, []])
  })

  test('a released tab opens an adopted text, and a cleared state that is undefined', async () => {
    const disk = memory({ app: '["tea"]' })
    const today = openTab('today', disk, { adopt: JSON.parse, defaults: () => undefined })
    expect(openTab(release, disk).read()).toEqual(['tea'])
    await today.clear()
    const old = openTab(release, disk)
    // A tab that knows `clear` opens its own defaults.
    expect(old.read()).toEqual(knowsClear ? [] : undefined)
    expect(old.errors).toEqual([])
  })

  test('beside tabs of today, a released tab loses nothing that it saved since the last clear', () => {
    const move = fc.tuple(
      fc.nat(2),
      fc.constantFrom('add', 'add', 'add', 'hear', 'reload', 'clear'),
    )
    const run = async (moves, options) => {
      const disk = memory()
      const open = (index) => (index ? openTab('today', disk, options) : openTab(release, disk))
      const tabs = [0, 1, 2].map(open)
      let expected = []
      for (const [step, [index, name]] of moves.entries()) {
        // No tab reloads within the millisecond of a clear.
        vi.setSystemTime(Date.now() + 1)
        const tab = tabs[index]
        if (name === 'add') tab.add((expected = [...expected, step]).at(-1))
        if (name === 'hear') tab.hear()
        if (name === 'reload') tabs[index] = (tab.stop(), open(index))
        if (name === 'clear' && (index || knowsClear)) {
          await tab.clear()
          // Until a tab that knows `clear` has heard of one, its updates are the old user's.
          for (const other of tabs.slice(knowsClear ? 0 : 1)) other.hear()
          expected = []
        }
      }
      for (const tab of tabs) tab.hear()
      expect(tabs.map(({ read, errors }) => [read(), errors])).toEqual(
        tabs.map(() => [expected, []]),
      )
    }
    const options = fc.constantFrom({}, { onClear() {} })
    return fc.assert(
      fc.asyncProperty(fc.array(move, { maxLength: 40, size: 'max' }), options, run),
      {
        seed: 2024,
        numRuns: 500,
      },
    )
  })
})

describe.each(bothWays(since('222d8b6')))('tabs of %s and of %s', (oneVersion, otherVersion) => {
  test("keep each other's rows of a table", () => {
    const disk = memory()
    const [one, other] = [oneVersion, otherVersion].map((version) => {
      const { table, tableSerializer } = copies[version]
      return openTab(version, disk, { serializer: tableSerializer }, table())
    })
    one.apply((rows) => rows.with('a', 1))()
    other.apply((rows) => rows.with('b', 2).move('b', 0))()
    one.hear()
    for (const tab of [one, other]) {
      expect(tab.read().ids).toEqual(['b', 'a'])
      expect(tab.errors).toEqual([])
    }
  })

  test("do not bring the old user back after each other's clear", async () => {
    const [disk, onClear] = [memory(), vi.fn()]
    const [one, other] = [openTab(oneVersion, disk), openTab(otherVersion, disk, { onClear })]
    other.add('token')
    await one.clear()
    other.add('made before it heard')
    other.hear()
    expect(onClear).toHaveBeenCalledOnce()
    expect(other.read()).toEqual([])
    expect(openTab(oneVersion, disk).read()).toEqual([])
  })
})
