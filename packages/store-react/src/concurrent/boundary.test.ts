import { at, create, focus, select, transaction } from '@carafe/store'
import * as React from 'react'
import { flushSync } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { isCollected } from '../../../../test/support/gc.ts'
import { useState } from './index.ts'
import {
  act,
  below,
  createGate,
  createSlot,
  double,
  failureOf,
  increment,
  inTransition,
  mount,
  Show,
} from '../../../../test/transitions/harness.ts'

const { Activity, createElement: h, StrictMode, Suspense } = React

describe('lifetime', () => {
  test('an update between the render and the subscription is shown', async () => {
    const store = create(() => 0)()
    const Impure = () => void (store.read() || store.apply(increment)())
    const { text } = await mount(below(store, h(Show, { store }), h(Impure)))
    expect(text()).toBe('[1]')
  })

  test('a boundary mounted inside a transaction follows its rollback', async () => {
    const store = create(() => 0)()
    const { text, root } = await mount(null)
    const failing = transaction(() => {
      store.apply(increment)()
      flushSync(() => root.render(below(store, h(Show, { store }))))
      throw Error('undo')
    })
    await act(() => expect(failing).toThrow('undo'))
    expect(text()).toBe('[0]')
  })

  test('readers update under StrictMode, and are left alone after unmount', async () => {
    const store = create(() => 1)()
    const selector = vi.fn(String)
    const app = h(StrictMode, null, below(store, h(Show, { store, selector })))
    const { text, render } = await mount(app)
    await inTransition(store.apply(increment))
    await act(store.apply(double))
    expect(text()).toBe('[4]')
    await render(null)
    selector.mockClear()
    await act(store.apply(increment))
    expect(selector).not.toHaveBeenCalled()
  })

  test('a reader removed while Suspense hides it is left alone', async () => {
    const store = create(() => 0)()
    const { Gate } = createGate(store, (count) => count === 1)
    const selector = vi.fn(String)
    const section = h(Suspense, null, h(Show, { store, selector }), h(Gate))
    const { render } = await mount(below(store, section))
    await act(store.apply(increment))
    await render(below(store))
    selector.mockClear()
    await act(store.apply(increment))
    expect(selector).not.toHaveBeenCalled()
  })

  test('an update brings back a boundary that Suspense hides', async () => {
    const store = create(() => 0)()
    const { Gate } = createGate(store, (count) => count === 1)
    const { text } = await mount(
      h(Suspense, { fallback: 'Loading' }, below(store, h(Gate), h(Show, { store }))),
    )
    await act(store.apply(increment))
    expect(text()).toContain('Loading')
    await act(store.apply(increment))
    expect(text()).toBe('[2]')
  })

  test.runIf(Activity).each(['reader', 'boundary'])(
    'a %s that returns from a hidden Activity is current in that very commit',
    async (hidden) => {
      const store = create(() => 0)()
      const committed = []
      const Probe = () => {
        const count = useState(store)
        React.useLayoutEffect(() => void committed.push(count))
      }
      const [probe, boundary] = [h(Probe), below(store, h(Probe))]
      const app = (mode) =>
        hidden === 'reader'
          ? below(store, h(Activity, { mode }, probe))
          : h(Activity, { mode }, boundary)
      const { render } = await mount(app('visible'))
      await render(app('hidden'))
      await act(store.apply(increment))
      await render(app('visible'))
      await act(store.apply(increment))
      expect(committed).toEqual([0, 1, 2])
    },
  )

  test('readers that do not render keep no replaced state alive', async () => {
    const store = create(() => ({ a: 0, b: 0 }))()
    const show = (key) => h(Show, { store, selector: (state) => state[key] })
    await mount(below(store, show('a'), show('b')))
    await act(at(store, 'a').apply(increment))
    const replaced = new WeakRef(store.read())
    for (let round = 0; round < 4; round++) await act(at(store, 'b').apply(increment))
    expect(await isCollected(replaced)).toBe(true)
  })
})

describe('several stores', () => {
  test('a swapped store shows at once, whatever the old one had pending', async () => {
    const [first, second] = [1, 10].map((count) => create(() => count)())
    const { gate } = createGate(first, (count) => count === 2)
    const { text, render } = await mount(below(first, h(Show, { store: first }), gate))
    await inTransition(first.apply(increment))
    await render(below(second, h(Show, { store: second })))
    expect(text()).toBe('[10]')
    await act(first.apply(increment))
    await act(second.apply(double))
    expect(text()).toBe('[20]')
  })

  test('one transition across nested boundaries shows in one commit', async () => {
    const [left, right] = [1, 10].map((count) => create(() => count)())
    const { gate, open } = createGate(right, (count) => count === 11)
    const { text } = await mount(
      below(left, below(right, gate, h(Show, { store: left }), h(Show, { store: right }))),
    )
    await inTransition(transaction(() => [left, right].forEach((s) => s.apply(increment)())))
    expect(text()).toBe('[1][10]')
    await open()
    expect(text()).toBe('[2][11]')
  })

  test('a second boundary of the same store agrees with the one above it', async () => {
    const store = create(() => 1)()
    const { gate } = createGate(store, (count) => count === 2)
    const slot = createSlot()
    const { text } = await mount(below(store, gate, h(Show, { store }), slot.element))
    await inTransition(store.apply(increment))
    await act(() => slot.fill(below(store, h(Show, { store }))))
    expect(text()).toBe('[1][1]')
  })

  test.each([
    ['at', (whole) => at(whole, 'count')],
    ['focus', (whole) => focus(whole, { get: (s) => s.count, set: (count) => () => ({ count }) })],
  ])('a boundary serves a part made by %s, and writes to its whole', async (_, partOf) => {
    const whole = create(() => ({ count: 1 }))()
    const store = partOf(whole)
    const { gate, open } = createGate(store, (count) => count > 2)
    const { text } = await mount(below(store, gate, h(Show, { store })))
    await inTransition(store.apply((count) => count + 2))
    await act(whole.apply(({ count }) => ({ count: count * 2 })))
    expect(text()).toBe('[2]')
    await open()
    expect(text()).toBe('[6]')
  })
})

describe('mistakes', () => {
  const store = create(() => ({ count: 0 }))()
  const foreign = { read: () => 0, subscribe: () => () => () => {}, apply: () => () => {} }

  test.each([
    ['a missing boundary', h(Show, { store }), 'need a <Concurrent store={store}> above'],
    [
      "a part of the boundary's store",
      below(store, h(Show, { store: at(store, 'count') })),
      'pass a selector',
    ],
    ['a read-only store', below(select(store, String)), 'Concurrent: store must be made by create'],
    ['a foreign store', below(foreign), 'Concurrent: store must be made by create'],
    ['a boundary with create not run', below(create(() => 0)), 'create(...)()'],
    ['a hook with create not run', h(Show, { store: create(() => 0) }), 'create(...)()'],
    ['a wrong selector', below(store, h(Show, { store, selector: 'count' })), 'must be a function'],
    [
      'a selector that throws',
      below(store, h(Show, { store, selector: (s) => s.no.name })),
      'name',
    ],
  ])('%s is a clear error', async (_, element, message) => {
    expect((await failureOf(element)).message).toContain(message)
  })
})
