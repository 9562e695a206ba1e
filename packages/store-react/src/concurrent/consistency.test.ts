import { create } from '@carafe/store'
import fc from 'fast-check'
import * as React from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Concurrent, useSelector } from './index.ts'

const { createElement: h, Fragment, memo, Profiler, startTransition, StrictMode, Suspense } = React

const KEYS = ['a', 'b', 'c']
const SLOTS = [0, 1, 2, 3]

const reducers = {
  increment: (key) => (state) => ({ ...state, [key]: state[key] + 1 }),
  reset: (key) => (state) => (state[key] ? { ...state, [key]: 0 } : state),
  copy: (key) => (state) => ({ ...state, [key]: state.a + state.b }),
}

const priorities = { sync: flushSync, normal: (effect) => effect(), transition: startTransition }

const step = fc.record({
  action: fc.constantFrom(
    ...Object.keys(reducers),
    'select',
    'remount',
    'hide',
    'block',
    'release',
  ),
  priority: fc.constantFrom('sync', 'normal', 'transition', 'transition'),
  key: fc.constantFrom(...KEYS),
  slot: fc.constantFrom(...SLOTS),
  tasksAfter: fc.integer({ min: 0, max: 3 }),
})

const layout = fc.record({ strict: fc.boolean(), suspenseAbove: fc.boolean() })

const nextTask = () => new Promise((resolve) => setImmediate(resolve))

/**
 * Plays the steps on React's real scheduler. Each reducer also goes to a plain `useReducer`, whose
 * state is what every visible reader has to show in every commit.
 */
const play = async ({ strict, suspenseAbove }, steps, tick) => {
  const initial = { a: 0, b: 0, c: 0 }
  const store = create(() => initial)()
  const host = document.createElement('div')
  const faults = []
  const setSlot = []
  let dispatch, blocked

  const Reader = memo(({ name }) => {
    const value = useSelector((state) => state[name], store)
    tick()
    if (blocked?.key === name && value > blocked.above) throw blocked.promise
    return h('i', { title: name }, value)
  })
  const Slot = memo(({ slot }) => {
    const [{ name, key, mode }, set] = React.useState({ name: KEYS[slot % 3], mode: 'visible' })
    setSlot[slot] = set
    const reader = h(Reader, { name, key })
    const hideable = React.Activity ? h(React.Activity, { mode }, reader) : reader
    return slot < 2 && suspenseAbove ? hideable : h(Suspense, null, hideable)
  })
  const boundary = h(Concurrent, { store }, ...SLOTS.map((slot) => h(Slot, { slot })))
  const Model = () => {
    const [state, send] = React.useReducer((state, reducer) => reducer(state), initial)
    dispatch = send
    return h('p', { title: JSON.stringify(state) }, boundary)
  }

  const check = () => {
    const expected = JSON.parse(host.firstChild.title)
    for (const { title, textContent } of host.querySelectorAll(
      'p:not([style*=none]) i:not([style*=none])',
    )) {
      if (textContent !== String(expected[title])) faults.push(host.innerHTML)
    }
  }
  const root = createRoot(host)
  const app = h(Profiler, { id: 'app', onRender: check }, h(Suspense, null, h(Model)))
  flushSync(() => root.render(h(strict ? StrictMode : Fragment, null, app)))

  const release = () => {
    blocked?.resolve()
    blocked = undefined
  }
  const change = (slot, patch) => setSlot[slot]((old) => ({ ...old, ...patch(old) }))
  const actions = {
    select: (name, slot) => change(slot, () => ({ name })),
    remount: (_, slot) => change(slot, ({ key = 0 }) => ({ key: key + 1 })),
    hide: (_, slot) =>
      change(slot, ({ mode }) => ({ mode: mode === 'hidden' ? 'visible' : 'hidden' })),
    release,
    block: (key) => {
      release()
      blocked = { key, above: store.read()[key] }
      blocked.promise = new Promise((resolve) => (blocked.resolve = resolve))
    },
  }
  for (const { action, priority, key, slot, tasksAfter } of steps) {
    priorities[priority](() => {
      if (actions[action]) return actions[action](key, slot)
      dispatch(reducers[action](key))
      store.apply(reducers[action](key))()
    })
    for (let task = 0; task < tasksAfter; task++) await nextTask()
  }
  release()
  await vi.waitFor(() => expect(host.firstChild.title).toBe(JSON.stringify(store.read())), {
    interval: 1,
    timeout: 20_000,
  })
  root.unmount()
  expect(faults).toEqual([])
}

/** React yields by the clock. This one moves only when a reader renders, by more than a time slice. */
const takeOverClock = () => {
  let time = performance.now()
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => time)
  onTestFinished(() => clock.mockRestore())
  return () => (time += 6)
}

test('in every commit, readers show what React state given the same updates shows', async () => {
  const tick = takeOverClock()
  const steps = fc.array(step, { maxLength: 25, size: 'max' })
  await fc.assert(
    fc.asyncProperty(layout, steps, (...given) => play(...given, tick)),
    { numRuns: 150, seed: 1 },
  )
}, 300_000)

test.each([
  [
    'hidden between two transitions',
    [
      'increment transition b 5',
      'hide transition a 1',
      'increment transition a 0',
      'hide sync a 10',
    ],
  ],
  [
    'revealed behind two transitions',
    ['hide sync a 0', 'increment transition b 1', 'increment transition a 0', 'hide sync a 10'],
  ],
])(
  'a reader %s is current, whichever renders first',
  async (_, script) => {
    const tick = takeOverClock()
    const steps = script.map((line) => {
      const [action, priority, key, tasks] = line.split(' ')
      return { action, priority, key, slot: 0, tasksAfter: Number(tasks) }
    })
    // React numbers its transitions in a short cycle, and renders the lowest first.
    for (let round = 0; round < 16; round++) await play({}, steps, tick)
  },
  300_000,
)
