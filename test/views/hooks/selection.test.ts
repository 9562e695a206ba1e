import { at, shallowEqual, transaction } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import {
  act,
  component,
  createSelectorHook,
  createStateHook,
  h,
  Provider,
  render,
  useSelector,
  useState,
  useStore,
} from '#driver'
import { forbidWarnings, patch, rolledBack, set, sourceKinds, storeOf } from '../support.ts'

forbidWarnings()

/** Renders a hook, and records what it gave in each render. */
const renderHook = (useValue, props = {}) => {
  const values = []
  const Reader = component((given) => void values.push(useValue(given)))
  const view = render(h(Reader, props))
  return { values, update: (next) => view.update(h(Reader, next)) }
}

describe.each(sourceKinds)('on %s', (_, make) => {
  test('useState gives the state and follows it, with no Provider', () => {
    const { source, write } = make('a')
    const view = render(h(component(() => useState(source))))
    expect(view.text()).toBe('a')
    act(write('b'))
    expect(view.text()).toBe('b')
  })

  test('any value is given by identity, and a function is never called', () => {
    const states = ['x', null, undefined, NaN, [], new Map(), new Error('e'), vi.fn(), 0, -0]
    const { source, write } = make('start')
    const { values } = renderHook(() => useState(source))
    for (const state of states) act(write(state))
    expect(values).toHaveLength(states.length + 1)
    states.forEach((state, index) => expect(values[index + 1]).toBe(state))
    expect(states[7]).not.toHaveBeenCalled()
  })

  test('a component renders only when its selection changes', () => {
    const { source, write } = make({ a: 1, b: 1 })
    const { values } = renderHook(() => useSelector((state) => state.a, source))
    act(write({ a: 1, b: 2 }))
    act(write({ a: 2, b: 2 }))
    expect(values).toEqual([1, 2])
  })

  test.each([
    ['a filter', (state) => state.items.filter(Boolean)],
    ['a default', (state) => state.missing ?? []],
  ])('an inline selector that builds %s renders once per change', (_, selector) => {
    const { source, write } = make({ items: [1] })
    const { values } = renderHook(() => useSelector((state) => selector(state), source))
    act(write({ items: [1, 2] }))
    expect(values).toHaveLength(2)
  })

  test('a selector that closes over a prop gives the new value in the first render', () => {
    const { source, write } = make({ a: 'A', b: 'B' })
    const hook = renderHook(({ id }) => useSelector((state) => state[id], source), { id: 'a' })
    hook.update({ id: 'b' })
    act(write({ a: 'changed', b: 'B' }))
    act(write({ a: 'changed', b: 'B2' }))
    expect(hook.values).toEqual(['A', 'B', 'B2'])
  })

  test('a swapped source shows in the first render, and the old one is no longer heard', () => {
    const [first, second] = [make('first'), make('second')]
    const hook = renderHook(({ from }) => useState(from), { from: first.source })
    hook.update({ from: second.source })
    act(first.write('ignored'))
    act(second.write('heard'))
    expect(hook.values).toEqual(['first', 'second', 'heard'])
  })
})

test('an equal selection keeps its identity, even when the component renders anyway', () => {
  const store = storeOf({ a: 1, b: 1 })
  const hook = renderHook(() => useSelector(({ a }) => ({ a }), store, { equals: shallowEqual }))
  act(patch(store, { b: 2 }))
  expect(hook.values).toHaveLength(1)
  hook.update({})
  expect(hook.values[1]).toBe(hook.values[0])
})

test('equals gets the shown value first and the new one second, and is not asked on mount', () => {
  const store = storeOf(0)
  const equals = vi.fn((shown, next) => next - shown < 10)
  const { values } = renderHook(() => useState(store, { equals }))
  expect(equals).not.toHaveBeenCalled()
  for (const next of [6, 12, 18]) act(set(store, next))
  expect(values).toEqual([0, 12])
})

test('a Date under shallowEqual renders for another day only', () => {
  const store = storeOf(new Date('2020-01-01'))
  const { values } = renderHook(() => useState(store, { equals: shallowEqual }))
  act(set(store, new Date('2020-01-01')))
  act(set(store, new Date('2020-01-02')))
  expect(values.map((date) => date.getUTCDate())).toEqual([1, 2])
})

test('a stable selector runs once per state, however often the component renders', () => {
  const store = storeOf(1)
  const selector = vi.fn((count) => [count])
  const hook = renderHook(() => useSelector(selector, store))
  hook.update({})
  act(set(store, 2))
  expect(selector.mock.calls).toEqual([[1], [2]])
})

test('several hooks on one store render once for one change', () => {
  const store = storeOf({ a: 1, b: 1 })
  const { values } = renderHook(() => [
    useSelector((state) => state.a, store),
    useState(at(store, 'b')),
  ])
  act(set(store, { a: 2, b: 2 }))
  expect(values.map(String)).toEqual(['1,1', '2,2'])
})

test('a write through at renders that row alone', () => {
  const rows = storeOf({ a: 1, b: 1 })
  const [a, b] = ['a', 'b'].map((id) => renderHook(() => useState(at(rows, id))))
  act(set(at(rows, 'b'), 2))
  expect([a.values, b.values]).toEqual([[1], [1, 2]])
})

describe('transactions', () => {
  test('one over two stores renders once, with both new values', () => {
    const [a, b] = [storeOf(0), storeOf(0)]
    const { values } = renderHook(() => `${useState(a)} ${useState(b)}`)
    act(transaction(() => [set(a, 1)(), set(b, 1)(), set(a, 2)()]))
    expect(values).toEqual(['0 0', '2 1'])
  })

  test('one that is rolled back renders nothing, even for a selector of fresh objects', () => {
    const store = storeOf(0)
    const { values } = renderHook(() => useSelector((count) => [count], store))
    act(rolledBack(set(store, 1)))
    expect(values).toEqual([[0]])
  })

  test.each(sourceKinds.slice(0, 4))(
    'a reader of %s that rendered inside one shows the restored state',
    (_, make) => {
      const { source, write } = make('before')
      const Reader = component(() => useState(source))
      const view = render(h(Reader))
      const renderInside = () => {
        write('inside')()
        view.update([h(Reader, { key: 1 }), h(Reader, { key: 2 })])
        expect(view.text()).toBe('insideinside')
      }
      const environment = globalThis.IS_REACT_ACT_ENVIRONMENT
      // The rollback has to come after a finished render, so it cannot be inside `act`.
      rolledBack(() => {
        renderInside()
        globalThis.IS_REACT_ACT_ENVIRONMENT = false
      })()
      globalThis.IS_REACT_ACT_ENVIRONMENT = environment
      return expect.poll(view.text, { timeout: 4000 }).toBe('beforebefore')
    },
  )
})

describe('hook factories', () => {
  test('createStateHook binds a source and takes options', () => {
    const store = storeOf([1])
    const useList = createStateHook(() => store)
    const { values } = renderHook(() => useList({ equals: shallowEqual }))
    act(set(store, [1]))
    act(set(store, [2]))
    expect(values).toEqual([[1], [2]])
  })

  test('createSelectorHook binds a source and takes options', () => {
    const store = storeOf({ a: 1, b: 1 })
    const useApp = createSelectorHook(() => store)
    const { values } = renderHook(() => useApp(({ a }) => [a], { equals: shallowEqual }))
    act(patch(store, { b: 2 }))
    act(patch(store, { a: 2 }))
    expect(values).toEqual([[1], [2]])
  })

  test('getSource may call hooks', () => {
    const [useWhole, usePart] = [createStateHook(useStore), createSelectorHook(useStore)]
    const Reader = component(() => useWhole() + usePart((text) => text.length))
    const view = render(h(Provider, { store: storeOf('one') }, h(Reader)))
    expect(view.text()).toBe('one3')
    view.update(h(Provider, { store: storeOf('three') }, h(Reader)))
    expect(view.text()).toBe('three5')
  })
})
