import { observe, transaction } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import { act, connect, h, Provider, render, rendersAtOnce } from '#driver'
import {
  forbidWarnings,
  foreignStore,
  patch,
  rolledBack,
  set,
  sourceKinds,
  storeOf,
} from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

const add = (amount) => (count) => count + amount

describe('mapState', () => {
  test.each(sourceKinds)('renders only when its result changes, on %s', (_, make) => {
    const { source, write } = make({ a: 1, b: 1 })
    const { renders } = renderConnected(
      connect(({ a }) => ({ a }), {}),
      source,
    )
    act(write({ a: 1, b: 2 }))
    act(write({ a: 2, b: 2 }))
    expect(renders).toEqual([{ a: 1 }, { a: 2 }])
  })

  test.each([undefined, null])('when it is %s, the component does not subscribe', (mapState) => {
    const store = foreignStore(0)
    const { renders } = renderConnected(connect(mapState), store)
    act(set(store, 1))
    expect([store.subscriptions(), renders.length]).toEqual([0, 1])
  })

  test('runs once per state, and once per change of own props', () => {
    const store = storeOf({ a: 'A', b: 'B' })
    const mapState = vi.fn((state, { id }) => ({ text: state[id] }))
    const view = renderConnected(connect(mapState), store, { id: 'a' })
    view.update({ id: 'a' })
    view.update({ id: 'b' })
    act(patch(store, { b: 'B2' }))
    expect(view.renders.map(({ text }) => text)).toEqual(['A', 'B', 'B2'])
    expect(mapState).toHaveBeenCalledTimes(3)
  })

  test.each([
    ['one parameter', (spy) => (state) => spy(state), 1],
    ['two parameters', (spy) => (state, _own) => spy(state), 2],
    [
      'a rest parameter',
      (spy) =>
        (...args) =>
          spy(args),
      2,
    ],
  ])('declared with %s, it follows the arity rule, as does mapDispatch', (_, declare, runs) => {
    const spies = [vi.fn(() => ({})), vi.fn(() => ({}))]
    const view = renderConnected(connect(...spies.map(declare)), storeOf(0), { id: 1 })
    view.update({ id: 2 })
    expect(spies.map((spy) => spy.mock.calls.length)).toEqual([runs, runs])
    expect(view.renders).toEqual([{ id: 1 }, { id: 2 }])
  })

  test('a result of fresh objects renders once per change, and never loops', () => {
    const store = storeOf(0)
    const { renders } = renderConnected(
      connect((count) => ({ list: [count] })),
      store,
    )
    act(set(store, 1))
    expect(renders).toHaveLength(2)
  })

  test('a key that comes or goes is a change, even if it holds undefined', () => {
    const store = storeOf({ a: undefined })
    const { renders } = renderConnected(
      connect((state) => state, {}),
      store,
    )
    for (const state of [{ b: undefined }, {}, { c: NaN }, { c: NaN }]) act(set(store, state))
    expect(renders.map(Object.keys)).toEqual([['a'], ['b'], [], ['c']])
  })

  test('a state that is undefined or a function reaches it as it is', () => {
    const store = storeOf(undefined)
    const { renders } = renderConnected(
      connect((state) => ({ state }), {}),
      store,
    )
    act(set(store, add))
    expect(renders).toEqual([{ state: undefined }, { state: add }])
  })

  test('a transaction renders once, and one that is rolled back runs nothing', () => {
    const store = storeOf(0)
    const mapState = vi.fn((count) => ({ count }))
    const { renders } = renderConnected(connect(mapState, {}), store)
    act(transaction(() => [set(store, 1)(), set(store, 2)()]))
    act(rolledBack(set(store, 3)))
    expect(renders).toEqual([{ count: 0 }, { count: 2 }])
    expect(mapState).toHaveBeenCalledTimes(2)
  })
})

describe('factories', () => {
  test('each instance gets its own mapState and mapDispatch', () => {
    const store = storeOf(0)
    const makeMapState = vi.fn((_, { id }) => (count) => ({ text: `${id}${count}` }))
    const makeMapDispatch = vi.fn((_, { id }) => () => ({ madeFor: id }))
    const { Probe, renders } = createProbe()
    const Connected = connect(makeMapState, makeMapDispatch)(Probe)
    const view = render(
      h(Provider, { store }, h(Connected, { id: 'a' }), h(Connected, { id: 'b' })),
    )
    act(set(store, 1))
    expect(view.text()).toBe('a1b1')
    expect(renders.every(({ id, madeFor }) => id === madeFor)).toBe(true)
    expect([makeMapState.mock.calls.length, makeMapDispatch.mock.calls.length]).toEqual([2, 2])
  })

  test('the arity of the mapper counts, not that of its factory', () => {
    let runs = 0
    const connector = connect(
      (_state) => (_, own) => ({ text: own.id }),
      (_dispatch, _own) => (_) => ({ runs: ++runs }),
    )
    const view = renderConnected(connector, storeOf(0), { id: 'a' })
    view.update({ id: 'b' })
    expect(view.renders.at(-1)).toEqual({ id: 'b', text: 'b', runs: 1 })
  })
})

describe('mapDispatch', () => {
  test('when absent it injects dispatch, which applies at once and carries the store', () => {
    const store = storeOf(0)
    const [{ dispatch }] = renderConnected(connect(), store).renders
    dispatch(add(2))
    expect(store.read()).toBe(2)
    expect(dispatch.store).toBe(store)
  })

  test('an object is bound once, and only its functions are injected', () => {
    const store = storeOf(0)
    const view = renderConnected(
      connect((count) => ({ count }), { add, STEP: 1 }),
      store,
    )
    act(() => view.renders[0].add(5))
    view.update({ id: 1 })
    expect(view.renders.at(-1)).toEqual({ id: 1, count: 5, add: view.renders[0].add })
  })

  test("a bound reducer carries its creator's name", () => {
    const store = storeOf(0)
    const names = []
    observe(store, ({ reducer }) => names.push(reducer.name))()
    renderConnected(connect(null, { increase: add }), store).renders[0].increase(1)
    expect(names).toEqual(['add'])
  })

  test('a function gets dispatch and own props, and is not run for a new state', () => {
    const store = storeOf(0)
    const mapDispatch = vi.fn((dispatch, { step }) => ({ go: () => dispatch(add(step)) }))
    const view = renderConnected(
      connect((count) => ({ count }), mapDispatch),
      store,
      { step: 1 },
    )
    view.update({ step: 10 })
    act(view.renders.at(-1).go)
    expect(view.renders.at(-1).count).toBe(10)
    expect(mapDispatch).toHaveBeenCalledTimes(2)
  })
})

describe('mergeProps', () => {
  test('by default dispatch props win over state props, which win over own props', () => {
    const connector = connect(
      () => ({ b: 'state', c: 'state' }),
      () => ({ c: 'dispatch' }),
    )
    const { renders } = renderConnected(connector, storeOf(0), { a: 'own', b: 'own', c: 'own' })
    expect(renders).toEqual([{ a: 'own', b: 'state', c: 'dispatch' }])
  })

  test('it decides every prop, and a shallowly equal result renders nothing', () => {
    const store = storeOf(1)
    const merge = ({ count }, { unit }, { limit }) => ({ text: Math.min(count, limit) + unit })
    const connector = connect(
      (count) => ({ count }),
      () => ({ unit: 'kg' }),
      merge,
    )
    const view = renderConnected(connector, store, { limit: 2 })
    act(set(store, 2))
    act(set(store, 3))
    view.update({ limit: 2, unused: true })
    expect(view.renders).toEqual([{ text: '1kg' }, { text: '2kg' }])
  })

  test('a state for which it threw leaves no trace when the one before comes back', () => {
    const store = storeOf('good')
    const merge = ({ text }) => ({ text: text.toUpperCase() })
    const view = renderConnected(
      connect((text) => ({ text }), null, merge),
      store,
    )
    act(() => {
      if (rendersAtOnce) expect(set(store, null)).toThrow('toUpperCase')
      else set(store, null)()
      set(store, 'good')()
    })
    expect(view.text()).toBe('GOOD')
  })
})
