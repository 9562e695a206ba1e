import { at, create, shallowEqual, transaction } from '@carafe/store'
import * as React from 'react'
import { describe, expect, test, vi } from 'vitest'
import { useSelector, useState } from './index.ts'
import {
  act,
  below,
  createGate,
  createSlot,
  double,
  increment,
  inTransition,
  mount,
  Show,
} from '../../../../test/transitions/harness.ts'

const { Activity, createElement: h, memo, startTransition } = React

describe('transitions', () => {
  test('an urgent update shows on the old state until a suspended transition is ready', async () => {
    const store = create(() => ({ page: 'home', count: 1 }))()
    const { gate, open } = createGate(store, ({ page }) => page === 'shop')
    const { text } = await mount(
      below(store, gate, h(Show, { store, selector: ({ page, count }) => page + count })),
    )
    await inTransition(store.apply(({ count }) => ({ page: 'shop', count: count + 2 })))
    expect(text()).toBe('[home1]')
    await act(at(store, 'count').apply(double))
    expect(text()).toBe('[home2]')
    await open()
    expect(text()).toBe('[shop6]')
  })

  test('an urgent update that leaves the store as it is still changes the old screen', async () => {
    const store = create(() => ({ page: 'home', count: 1 }))()
    const { gate, open } = createGate(store, ({ page }) => page === 'shop')
    const { text } = await mount(below(store, gate, h(Show, { store, selector: (s) => s.count })))
    await inTransition(store.apply(() => ({ page: 'shop', count: 5 })))
    await act(at(store, 'count').apply(() => 5))
    expect(text()).toBe('[5]')
    await open()
    expect(text()).toBe('[5]')
  })

  test('a transaction whose reducer throws on the old state waits, whole, for the transition', async () => {
    const store = create(() => ({ draft: undefined, edits: 0 }))()
    const { gate, open } = createGate(store, ({ draft }) => !!draft)
    const { text } = await mount(below(store, gate, h(Show, { store, selector: JSON.stringify })))
    await inTransition(at(store, 'draft').apply(() => ({ title: 'a' })))
    await act(
      transaction(() => {
        at(store, 'edits').apply(increment)()
        at(store, 'draft').apply(({ title }) => ({ title: title + 'b' }))()
      }),
    )
    expect(text()).toBe('[{"edits":0}]')
    await open()
    expect(text()).toBe('[{"draft":{"title":"ab"},"edits":1}]')
  })

  test('a reader that mounts or changes its selector meanwhile shows the old state, then follows', async () => {
    const store = create(() => ({ a: 1, b: 10, still: 0 }))()
    const { gate, open } = createGate(store, ({ a }) => a === 2)
    const late = createSlot()
    const changing = createSlot(h(Show, { store, selector: (s) => s.still }))
    const { text } = await mount(below(store, gate, late.element, changing.element))
    await inTransition(store.apply((s) => ({ ...s, a: 2, b: 20 })))
    await act(() => {
      late.fill(h(Show, { store, selector: (s) => s.a }))
      changing.fill(h(Show, { store, selector: (s) => s.b }))
    })
    expect(text()).toBe('[1][10]')
    await open()
    expect(text()).toBe('[2][20]')
  })

  test('a reader that a transition mounts sees the state of that transition', async () => {
    const store = create(() => ({}))()
    const Row = ({ id }) => useSelector((rows) => rows[id].name, store)
    const List = () => Object.keys(useState(store)).map((id) => h(Row, { id, key: id }))
    const { text } = await mount(below(store, h(List)))
    await inTransition(store.apply(() => ({ 1: { name: 'one' } })))
    expect(text()).toBe('one')
    await act(store.apply(() => ({ 2: { name: 'two' } })))
    expect(text()).toBe('two')
  })

  test("a transition started in a child's mount effect is a transition", async () => {
    const store = create(() => 0)()
    const { gate, open } = createGate(store, (count) => count === 1)
    const Starter = () => React.useLayoutEffect(() => startTransition(store.apply(increment)), [])
    const { text } = await mount(below(store, h(Starter), gate, h(Show, { store })))
    expect(text()).toBe('[0]')
    await open()
    expect(text()).toBe('[1]')
  })
})

describe('rendering', () => {
  const mountRows = async (store, ...others) => {
    const renders = []
    const Row = memo(({ id }) => {
      renders.push(id)
      return useSelector((rows) => [rows[id]], store, { equals: shallowEqual })
    })
    const rows = ['a', 'b', 'c'].map((id) => h(Row, { id }))
    const { text } = await mount(below(store, ...rows, ...others))
    renders.length = 0
    return { text, takeRenders: () => renders.splice(0).join('') }
  }

  test.each([
    ['urgent updates', act],
    ['transitions', inTransition],
  ])('%s render only the readers whose selection changes', async (_, run) => {
    const store = create(() => ({ a: 0, b: 0, c: 0 }))()
    const { text, takeRenders } = await mountRows(store)
    for (const id of 'abcaab') {
      await run(at(store, id).apply(increment))
      expect(takeRenders()).toBe(id)
    }
    await run(() => ['a', 'c'].forEach((id) => at(store, id).apply(increment)()))
    expect(takeRenders()).toBe('ac')
    expect(text()).toBe('422')
  })

  test('urgent updates behind a pending transition leave other readers alone', async () => {
    const store = create(() => ({ a: 0, b: 0, c: 0 }))()
    const { gate, open } = createGate(store, ({ a }) => a === 1)
    const { text, takeRenders } = await mountRows(store, gate)
    await inTransition(at(store, 'a').apply(increment))
    await act(at(store, 'b').apply(increment))
    await act(at(store, 'b').apply(increment))
    await open()
    expect(text()).toBe('120')
    expect(takeRenders()).not.toContain('c')
  })

  test.runIf(Activity)(
    'a transition that reaches a hidden reader renders the others once at most',
    async () => {
      const store = create(() => ({ a: 0, b: 0, c: 0, hidden: 0 }))()
      const hidden = h(Activity, { mode: 'hidden' }, h(Show, { store, selector: (s) => s.hidden }))
      const { takeRenders } = await mountRows(store, hidden)
      for (let round = 0; round < 3; round++)
        await inTransition(at(store, 'hidden').apply(increment))
      expect(takeRenders()).toBe('abc')
    },
  )

  test('a transaction that ends where it began, or fails, renders nothing', async () => {
    const store = create(() => ({ a: 0, b: 0, c: 0 }))()
    const { takeRenders } = await mountRows(store)
    const set = (value) => at(store, 'a').apply(() => value)()
    await act(transaction(() => [1, 0].forEach(set)))
    await act(() => expect(transaction(() => set(1).missing)).toThrow(TypeError))
    expect(takeRenders()).toBe('')
  })

  test('a selector that builds a fresh object renders once per change', async () => {
    const store = create(() => [1, 2])()
    const Even = vi.fn(() => useSelector((list) => list.filter((n) => n % 2 === 0), store).join())
    const { text } = await mount(below(store, h(Even)))
    await act(store.apply((list) => [...list, 4]))
    await inTransition(store.apply((list) => [...list, 6]))
    expect(text()).toBe('2,4,6')
    expect(Even).toHaveBeenCalledTimes(3)
  })

  test('any value is a state', async () => {
    const store = create(() => 'x')()
    let seen
    await mount(
      below(
        store,
        h(() => void (seen = useState(store))),
      ),
    )
    for (const state of [undefined, NaN, () => {}, Error('e'), Promise.resolve(), new Map()]) {
      await act(store.apply(() => state))
      expect(seen).toBe(state)
    }
  })
})
