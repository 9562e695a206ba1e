import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../../test/support/gc.ts'
import { createBrowser } from '../test/browser.ts'
import { add, fail, saved, set } from '../test/storage.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

/** An update that reaches the browser at once, and no other tab yet. */
const append = (tab, ...items) => items.forEach((item) => (add(tab.store, item), tab.send()))
const states = (tabs) => tabs.map(({ store }) => store.read())
const everything = (items) => [...items.values()].join()

const moves = (...more) =>
  fc.array(
    fc.tuple(
      fc.nat(2),
      fc.constantFrom('add', 'send', 'send', 'receive', 'receive', 'dispatch', 'dispatch', ...more),
    ),
    { maxLength: 80, size: 'max' },
  )

/** Moves written out, each as a tab's number and what it does. */
const script = (text) => text.split(', ').map((move) => [Number(move[0]), move.slice(2)])

describe.each(['Chromium', 'Firefox'])('localStorage as %s has it', (browserName) => {
  const setUp = (...options) => {
    const browser = createBrowser(browserName)
    return { ...browser, tabs: options.map(browser.openTab) }
  }

  test('a tab that wrote over unseen texts replays its updates on the last of them', () => {
    const { tabs, settle, items } = setUp({}, {})
    append(tabs[1], 'B', 'C')
    append(tabs[0], 'A', 'D')
    settle()
    const all = ['B', 'C', 'A', 'D']
    expect([states(tabs), [...items.values()]]).toEqual([[all, all], [saved(all)]])
    expect(tabs.flatMap(({ errors }) => errors)).toEqual([])
  })

  test('two equal updates both count', () => {
    const { tabs, settle } = setUp({}, {})
    for (const tab of tabs) append(tab, 'tea')
    settle()
    expect(states(tabs)).toEqual(Array(2).fill(['tea', 'tea']))
  })

  test('two tabs that collide and both go on writing count each update once', () => {
    const { tabs, settle } = setUp({}, {})
    for (const item of ['B', 'C']) add(tabs[1].store, item)
    tabs[1].send()
    append(tabs[0], 'A')
    for (const step of [tabs[1].receive, tabs[1].receive, tabs[0].receive, tabs[0].dispatch]) step()
    settle()
    const [first, second] = states(tabs)
    expect([second, [...new Set(first)]]).toEqual([first, first])
    expect(first.length === 3 || tabs.some(({ errors }) => errors.length)).toBe(true)
  })

  test("a tab that goes on writing is merged with the other's merge of its earlier text", () => {
    const { tabs, settle } = setUp({}, {})
    append(tabs[1], 'B')
    append(tabs[0], 'A')
    tabs[0].receive()
    add(tabs[1].store, 'C')
    tabs[0].receive()
    tabs[0].dispatch()
    // The announcement, its removal and the merged text.
    for (let count = 0; count < 3; count++) tabs[0].send()
    settle()
    const isReported = tabs.some(({ errors }) => errors.length)
    // Only Chromium's events show which of the two writes landed on the other.
    if (browserName === 'Firefox') return expect(isReported).toBe(true)
    expect([states(tabs), isReported]).toEqual([Array(2).fill(['B', 'A', 'C']), false])
  })

  test('events that were on their way when a tab attached are no collision', () => {
    const { tabs, settle, items, openTab } = setUp({})
    append(tabs[0], 'A', 'B')
    const late = openTab({})
    append(late, 'C')
    for (const [oldValue, newValue] of [
      [null, saved(['A'])],
      [saved(['A']), saved(['A', 'B'])],
    ]) {
      const change = { key: 'app', oldValue, newValue, storageArea: late.storage }
      window.dispatchEvent(Object.assign(new Event('storage'), change))
    }
    settle()
    expect([[...items.values()], late.errors]).toEqual([[saved(['A', 'B', 'C'])], []])
  })

  test.each([{}, { onClear() {} }])(
    "the first release's write after a clear is kept by a tab that builds on it before any event",
    async (options) => {
      const { tabs, settle } = setUp(options, options, {})
      const [clearer, builder, released] = tabs
      released.stop()
      append(clearer, 'token')
      settle()
      await clearer.clear()
      clearer.send()
      vi.advanceTimersByTime(10)
      released.receive()
      released.storage.setItem('app', saved(['R']))
      for (const step of [released.send, builder.receive, builder.receive]) step()
      append(builder, 'W')
      settle()
      expect(states([clearer, builder])).toEqual(Array(2).fill(['R', 'W']))
    },
  )

  test('with no room to announce a merge, the loss is reported', () => {
    const { tabs, settle } = setUp({}, {})
    append(tabs[1], 'B')
    append(tabs[0], 'A')
    tabs[0].storage.setItem = fail('quota')
    settle()
    expect(states(tabs)).toEqual([['A'], ['A']])
    expect(tabs[0].errors).toMatchObject([{ message: expect.stringMatching(/may be lost$/) }])
  })

  test('tabs that take turns count every update once, though texts recur and events lag by up to three writes', () => {
    const turn = fc.tuple(fc.nat(1), fc.constantFrom(1, 1, 2), fc.boolean())
    const run = (turns) => {
      const { tabs, settle, items } = setUp({}, {})
      let [total, lag] = [0, 0]
      for (const [index, step, isHeard] of turns) {
        tabs[index].store.apply(([count = 0]) => [(count + step) % 3])()
        total += step
        tabs[index].send()
        for (const tab of tabs) tab.receive()
        lag = isHeard ? 0 : (lag + 1) % 3
        if (!lag) settle()
      }
      settle()
      expect(items.get('app')).toBe(saved([total % 3]))
      if (turns.every(([, , isHeard]) => isHeard)) expect(items.size).toBe(1)
    }
    fc.assert(fc.property(fc.array(turn, { minLength: 1, maxLength: 12 }), run), {
      seed: 2024,
      numRuns: 1000,
    })
  }, 120_000)

  test('a timer that fires before the held-up event does not lose the merge', () => {
    const { tabs, settle } = setUp({}, {})
    append(tabs[1], 'B')
    append(tabs[0], 'A')
    vi.advanceTimersToNextTimer()
    settle()
    expect(tabs[1].store.read()).toEqual(['B', 'A'])
  })

  test('the last text of a newer version is put back', () => {
    const { tabs, settle, items } = setUp({}, { version: 1, migrate: (state) => state })
    append(tabs[1], 'B', 'C')
    append(tabs[0], 'A')
    settle()
    expect([items.get('app'), tabs[1].store.read()]).toEqual([saved(['B', 'C'], 1), ['B', 'C']])
    expect([tabs[0].status.read(), tabs[0].errors.length]).toEqual(['stopped', 1])
  })

  test('an unreadable text is kept and reported, until a clear in any tab', async () => {
    const { tabs, settle, items } = setUp({}, {})
    tabs[1].storage.setItem('app', 'broken')
    tabs[1].send()
    append(tabs[0], 'A')
    settle()
    expect(Object.fromEntries(items)).toEqual({ app: saved(['A']), 'app.overwritten': 'broken' })
    expect(tabs[0].errors[0].message).toContain('kept under "app.overwritten"')
    await tabs[1].clear()
    settle()
    expect([...items.keys()]).toEqual(['app'])
  })

  test('a copy that cannot be made is reported with the loss', () => {
    const { tabs, settle } = setUp({}, {})
    tabs[1].storage.setItem('app', 'broken')
    tabs[1].send()
    append(tabs[0], 'A')
    tabs[0].storage.setItem = fail('quota')
    settle()
    expect(tabs[0].errors).toMatchObject([
      { message: expect.stringMatching(/may be lost$/), cause: { message: 'quota' } },
    ])
  })

  test('a clear that was written over is put back, with what the next user has saved', async () => {
    const { tabs, settle, items } = setUp({}, {})
    append(tabs[0], 'token')
    settle()
    await tabs[0].clear()
    tabs[0].send()
    append(tabs[0], 'next')
    append(tabs[1], 'late token')
    settle()
    expect([states(tabs), everything(items).includes('token')]).toEqual([
      [['next'], ['next']],
      false,
    ])
  })

  test('a clear is heard though the key was removed straight after it', async () => {
    const { tabs, settle, items } = setUp({}, {})
    append(tabs[0], 'token')
    settle()
    await tabs[0].clear()
    tabs[0].storage.removeItem('app')
    for (const step of [tabs[0].send, tabs[1].receive]) [0, 1].forEach(step)
    settle()
    expect([tabs[1].store.read(), items.size]).toEqual([[], 0])
  })

  test('the reducers of a write are let go after two seconds, and no timer stays', async () => {
    const { tabs } = setUp({})
    set(tabs[0].store, {})
    const replaced = new WeakRef(tabs[0].store.read())
    set(tabs[0].store, 0)
    vi.advanceTimersByTime(2000)
    expect(vi.getTimerCount()).toBe(0)
    vi.useRealTimers()
    expect(await isCollected(replaced)).toBe(true)
  })

  test('however tabs collide, they agree, nothing is doubled, and no loss is silent', () => {
    const run = (count, steps) => {
      const { tabs, settle, items } = setUp(...Array(count).fill({}))
      let added = 0
      for (const [index, name] of steps) {
        const tab = tabs[index % count]
        if (name === 'add') add(tab.store, added++)
        else tab[name]()
      }
      settle()
      const stored = JSON.parse(items.get('app') ?? saved([])).state
      expect(states(tabs)).toEqual(tabs.map(() => stored))
      expect(new Set(stored).size).toBe(stored.length)
      const isReported = tabs.some(({ errors }) => errors.length) && items.has('app.overwritten')
      expect(stored.length === added || isReported).toBe(true)
    }
    const merge = '2 add, 2 send, 0 receive, 1 add, 1 receive, 1 send, 1 dispatch'
    const examples = [
      [3, script('1 add, 0 add, 2 add')],
      [3, script(`${merge}, 1 send, 1 send, 1 send, 0 add`)],
    ]
    fc.assert(fc.property(fc.constantFrom(2, 3), moves(), run), {
      seed: 2024,
      numRuns: 300,
      examples,
    })
  }, 120_000)

  test.each([
    ['with onClear', { onClear() {} }],
    ['without onClear', {}],
  ])(
    'however tabs collide with a clear, the old data ends up nowhere, %s',
    (_, options) => {
      const run = (before, clearer, after) => {
        const { tabs, settle, items } = setUp(options, options, options)
        append(tabs[0], 'token')
        settle()
        let added = 0
        const play = (steps) => {
          for (const [index, name] of steps) {
            const tab = tabs[index]
            if (name !== 'add') tab[name]()
            else add(tab.store, (tab.store.read()[0] === 'token' ? 'token' : 'next') + added++)
          }
        }
        play(before)
        vi.advanceTimersByTime(1)
        void tabs[clearer].clear()
        play(after)
        settle()
        expect(everything(items) + states(tabs).join()).not.toContain('token')
      }
      const readAhead = '0 send, 2 receive, 1 add, 1 add, 1 send, 2 receive, 0 receive, 2 add'
      const examples = [
        [script('0 add, 2 add'), 1, []],
        [script('0 add'), 1, script('0 send, 2 receive, 2 add')],
        [[], 0, script(`${readAhead}, 0 receive, 0 add, 0 dispatch, 1 send`)],
      ]
      fc.assert(fc.property(moves(), fc.nat(2), moves(), run), {
        seed: 2024,
        numRuns: 300,
        examples,
      })
    },
    120_000,
  )

  test("another key's change, just after this tab's write, is no collision", () => {
    const { tabs, settle, items } = setUp({}, { key: 'other' })
    append(tabs[1], 'B')
    append(tabs[0], 'A')
    settle()
    expect([states(tabs), items.size]).toEqual([[['A'], ['B']], 2])
    expect(tabs.flatMap(({ errors }) => errors)).toEqual([])
  })
})
