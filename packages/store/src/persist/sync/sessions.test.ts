import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { create, reset } from '../../index.ts'
import { latest } from '../../workflow/index.ts'
import { persist } from '../index.ts'
import { add, memory } from '../test/storage.ts'

const USERS = ['ann', 'bob']

const move = fc.tuple(
  fc.nat(2),
  fc.constantFrom(
    ...['update', 'update', 'update', 'request', 'respond', 'clear', 'switch', 'crash'],
    ...['answer', 'answer', 'answer', 'answer', 'answer', 'notify', 'notify', 'fail', 'wait'],
  ),
)

/**
 * Three tabs on one disk, with a key for each user. An item is named after the key and the number of
 * the update, and is condemned once a clear of that key, asked for after it was made, has resolved.
 */
const run = async (moves, { throttle, isSynchronous, mayFail }) => {
  const disk = memory()
  const made = []
  const condemned = new Set()
  const locks = new Map(USERS.map((key) => [key, []]))
  const pause = (time = 1) => vi.advanceTimersByTimeAsync(time)
  /** The items that may be lost: those made in the course of a clear, a crash or an early switch. */
  const excused = new Set()
  const excuse = (test) => made.filter(test).forEach(({ name }) => excused.add(name))

  const release = (key, isDone) => {
    const [holder] = locks.get(key)
    const line = locks.get(key).filter((entry) => !isDone(entry))
    locks.set(key, line)
    if (line[0] !== holder) line[0]?.grant()
  }

  const launch = (key) => {
    const tab = {
      requests: [],
      responses: [],
      listeners: new Map(),
      notifications: [],
      isAlive: true,
    }
    const request = (effect, isWrite) => {
      const perform = () => {
        if (!tab.isAlive) return new Promise(() => {})
        if (!(isWrite && tab.failNext)) return effect()
        tab.failNext = false
        throw Error('storage failure')
      }
      return isSynchronous ? perform() : new Promise((go) => tab.requests.push(go)).then(perform)
    }
    const setItem = (name, text) => {
      disk.setItem(name, text)
      for (const other of tabs) if (other !== tab) other.notifications.push(name)
    }
    const withLock = async (name, work) => {
      const entry = { tab }
      await new Promise(
        (grant) => locks.get(name).push(Object.assign(entry, { grant })) === 1 && grant(),
      )
      if (!tab.isAlive) return release(name, (it) => it === entry)
      await work()
      release(name, (it) => it === entry)
    }
    const storage = {
      getItem: (name) => request(() => disk.getItem(name)),
      setItem: (name, text) => request(() => setItem(name, text), true),
      removeItem: (name) => request(() => disk.removeItem(name)),
      subscribe: (name, onChange) => (
        tab.listeners.set(name, onChange),
        () => tab.listeners.delete(name)
      ),
      ...(!isSynchronous && { withLock }),
    }
    tab.store = create(() => [])()
    tab.load = latest(tab.store, (_, name) =>
      new Promise((go) => tab.responses.push(go)).then(() => (items) => [...items, name]),
    )
    const onClear = () => {
      tab.load.cancel()
      excuse((item) => item.tab === tab && item.key === tab.key)
    }
    tab.attach = (name) => {
      tab.key = name
      tab.saving = persist(tab.store, { key: name, storage, throttle, onClear, onError() {} })()
    }
    tab.attach(key)
    return tab
  }
  const tabs = []
  for (let count = 3; count--;) tabs.push(launch('ann'))

  const makeItem = (tab) => {
    const item = { tab, key: tab.key, name: `<${tab.key} ${made.length}>` }
    made.push(item)
    return item.name
  }
  const operate = {
    update: (tab) => add(tab.store, makeItem(tab)),
    request: (tab) => {
      const name = makeItem(tab)
      excused.add(name)
      void tab.load(name)()
    },
    respond: (tab) => tab.responses.shift()?.(),
    clear: (tab) => {
      const { key } = tab
      const earlier = made.filter((item) => item.key === key)
      const onDone = () => {
        excuse((item) => item.key === key)
        for (const { name } of earlier) condemned.add(name)
      }
      tab.saving.clear().then(onDone, () => {})
    },
    switch: (tab) => {
      if (tab.saving.status.read() !== 'saved') excuse((item) => item.tab === tab)
      tab.saving.stop()
      tab.load.cancel()
      reset(tab.store)()
      tab.attach(USERS.find((name) => name !== tab.key))
    },
    crash: (tab) => {
      tab.isAlive = false
      // A clear that it has written may never resolve.
      excuse((item) => item.tab === tab || item.key === tab.key || !isSynchronous)
      for (const key of USERS) release(key, (entry) => entry.tab === tab)
      tabs[tabs.indexOf(tab)] = launch(tab.key)
    },
    answer: (tab) => tab.requests.shift()?.(),
    notify: (tab) => tab.listeners.get(tab.notifications.shift())?.(),
    fail: (tab) => (tab.failNext = mayFail),
    wait: () => pause(60),
  }

  const check = () => {
    for (const [key, text = ''] of Object.entries(disk.items)) {
      const names = text.match(/<.*?>/g) ?? []
      expect(
        names.filter((name) => condemned.has(name) || !key.startsWith(name.slice(1, 4))),
      ).toEqual([])
      expect(new Set(names).size).toBe(names.length)
    }
  }

  for (const [index, name] of moves) {
    await operate[name](tabs[index])
    await pause()
    check()
  }

  for (const tab of tabs) {
    tab.failNext = false
    void tab.saving.flush()
  }
  do {
    for (const tab of tabs) for (const name of ['answer', 'notify']) operate[name](tab)
    await pause(throttle)
    check()
  } while (
    tabs.some(
      (tab) =>
        tab.requests.length || tab.notifications.length || tab.saving.status.read() !== 'saved',
    )
  )

  const storedUnder = (key) => JSON.parse(disk.items[key] ?? '{"state":[]}').state
  // A clear that was refused has removed the key, and reached no other tab.
  for (const { store, key } of tabs.filter((tab) => !mayFail || tab.key in disk.items))
    expect(store.read()).toEqual(storedUnder(key))
  if (mayFail) return
  const lost = made.filter(
    ({ key, name }) => !excused.has(name) && !storedUnder(key).includes(name),
  )
  expect(lost.map(({ name }) => name)).toEqual([])
}

test('through clears, switches, requests and crashes, no old data comes back and no other is lost', async () => {
  vi.useFakeTimers()
  try {
    const options = {
      throttle: fc.constantFrom(0, 100),
      isSynchronous: fc.boolean(),
      mayFail: fc.boolean(),
    }
    await fc.assert(
      fc.asyncProperty(fc.array(move, { maxLength: 80, size: 'max' }), fc.record(options), run),
      { seed: 2024, numRuns: 300 },
    )
  } finally {
    vi.useRealTimers()
  }
}, 300_000)
