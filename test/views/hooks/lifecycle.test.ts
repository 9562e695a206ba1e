import { at, create, select } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import {
  act,
  component,
  createSelectorHook,
  createStateHook,
  h,
  mountEffects,
  render,
  useSelector,
  useState,
} from '#driver'
import { forbidWarnings, foreignStore, set, sourceKinds, storeOf } from '../support.ts'

forbidWarnings()

describe.each(sourceKinds)('on %s', (_, make) => {
  const mountRows = (listOf) => {
    const { source, write } = make({ a: { name: 'A' }, b: { name: 'B' } })
    const Row = component(({ id }) => useSelector((items) => items[id].name, source))
    const List = component(() => listOf(source).map((id) => h(Row, { id, key: id })))
    return { view: render(h(List)), write }
  }

  test('a selector that throws for a row about to be removed harms nothing', () => {
    const { view, write } = mountRows((source) => Object.keys(useState(source)))
    act(write({ b: { name: 'B2' } }))
    expect(view.text()).toBe('B2')
  })

  test('a selector that throws for a row that stays is reported', () => {
    const { write } = mountRows(() => ['a', 'b'])
    expect(() => act(write({ b: { name: 'B' } }))).toThrow(/reading 'name'/)
  })

  test.each(Object.entries(mountEffects))(
    'a parent and an earlier sibling show what a child applies in its %s',
    (_, useMountEffect) => {
      const { source, write } = make('old')
      const Writer = component(() => void useMountEffect(write('new')))
      const Sibling = component(() => useState(source))
      const children = [h(Sibling, { key: 1 }), h(Writer, { key: 2 })]
      const view = render(h(component(() => [useState(source), children])))
      expect(view.text()).toBe('newnew')
    },
  )
})

test('a row goes without an error when its item is deleted from a timer', async () => {
  const store = storeOf({ a: { name: 'A' }, b: { name: 'B' } })
  const Row = component(({ id }) => useSelector((items) => items[id].name, store))
  const List = component(() => Object.keys(useState(store)).map((id) => h(Row, { id, key: id })))
  const view = render(h(List))
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  setTimeout(set(store, { b: { name: 'B' } }))
  await expect.poll(view.text, { timeout: 4000 }).toBe('B')
  vi.unstubAllGlobals()
})

test('a derived store that throws for a row about to be removed harms nothing', () => {
  const store = storeOf({ a: { name: 'A' }, b: { name: 'B' } })
  const names = { a: select(store, ({ a }) => a.name), b: select(store, ({ b }) => b.name) }
  const Row = component(({ id }) => useState(names[id]))
  const List = component(() => Object.keys(useState(store)).map((id) => h(Row, { id, key: id })))
  const view = render(h(List))
  act(set(store, { b: { name: 'B' } }))
  expect(view.text()).toBe('B')
})

test('nothing stays subscribed after a swap or an unmount', () => {
  const [first, second] = [foreignStore({ a: 1 }), foreignStore({ a: 2 })]
  const Reader = component(({ from }) => useState(from).a + useState(at(from, 'a')))
  const view = render(h(Reader, { from: first }))
  expect(first.subscriptions()).toBe(2)
  view.update(h(Reader, { from: second }))
  expect([first.subscriptions(), second.subscriptions()]).toEqual([0, 2])
  view.unmount()
  expect(second.subscriptions()).toBe(0)
})

test('a nested at and a selector, both written inline, do not subscribe again', () => {
  const rows = foreignStore({ a: { name: 'A' } })
  const subscribe = vi.spyOn(rows, 'subscribe')
  const Row = component(() => useSelector((name) => name + '!', at(at(rows, 'a'), 'name')))
  const view = render(h(Row))
  view.update(h(Row))
  act(set(rows, { a: { name: 'B' } }))
  expect(view.text()).toBe('B!')
  expect(subscribe).toHaveBeenCalledOnce()
})

test('a select written inline works, though it is a new store in each render', () => {
  const store = storeOf(1)
  const view = render(h(component(() => useState(select(store, (count) => [count]))[0])))
  act(set(store, 2))
  expect(view.text()).toBe('2')
})

describe('wrong arguments', () => {
  const store = storeOf(0)
  test.each([
    ['no store', () => useState(undefined), 'source must be a store'],
    ['a store that was not run', () => useState(create(() => 0)), /create\(\.\.\.\).*run it/],
    ['no selector', () => useSelector('name', store), 'selector must be a function'],
    ['a swapped order', () => useSelector(store, (state) => state), 'source must be a store'],
    ['a bare equality function', () => useState(store, Object.is), '{ equals }'],
    ['a wrong equals', () => useState(store, { equals: true }), 'equals must be a function'],
  ])('%s is reported', (_, useWrongly, message) => {
    expect(() => render(h(component(useWrongly)))).toThrow(message)
  })

  test.each([createStateHook, createSelectorHook])('a hook factory refuses a store', (factory) => {
    expect(() => factory(store)).toThrow(/^getSource must be a function/)
  })
})
