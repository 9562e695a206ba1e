import { at, select } from '@carafe/store'
import { describe, expect, test } from 'vitest'
import { act, component, connect, h, Provider, render, useSelector, useState } from '#driver'
import { isCollected } from '../support/gc.ts'
import { set, storeOf } from './support.ts'

const Count = component(({ count }) => count)
const mapCount = (state) => ({ count: state.count })
const Inner = connect(mapCount)(Count)

/** Each shows the count of the store `from`, and holds `ballast` if it is given. */
const readers = Object.entries({
  useSelector: component(({ from, ballast }) =>
    useSelector((state) => (ballast, state.count), from),
  ),
  'useState on at': component(({ from }) => useState(at(from, 'count'))),
  connect: component(({ from, ballast }) => h(Inner, { store: from, ballast })),
  'nested connect': (() => {
    const Outer = connect(() => ({}))(component(({ ballast }) => h(Inner, { ballast })))
    return component(({ from, ballast }) => h(Provider, { store: from }, h(Outer, { ballast })))
  })(),
})

// React keeps the render before the last, so it takes two to let go of anything.
const renderTwice = (view, element) => [1, 2].forEach(() => view.update(element()))

describe.each(readers)('%s', (_, Reader) => {
  test('keeps no replaced state', async () => {
    const store = storeOf({ count: 0 })
    const view = render(h(Reader, { from: store }))
    act(store.apply(() => ({ count: 1 })))
    const replaced = new WeakRef(store.read())
    act(set(store, { count: 1 }))
    expect(await isCollected(replaced)).toBe(true)
    expect(view.text()).toBe('1')
  })

  test('is not kept by the store once it is removed', async () => {
    const store = storeOf({ count: 0 })
    const view = render(null)
    const ballast = new WeakRef({})
    view.update(h(Reader, { from: store, ballast: ballast.deref() }))
    act(set(store, { count: 1 }))
    renderTwice(view, () => null)
    expect(await isCollected(ballast)).toBe(true)
    expect(store.read()).toEqual({ count: 1 })
  })

  test('lets go of a derived store that it no longer reads', async () => {
    const store = storeOf({ count: 0 })
    const view = render(h(Reader, { from: store }))
    const derived = new WeakRef(select(store, (state) => state))
    view.update(h(Reader, { from: derived.deref() }))
    for (const count of [1, 2]) {
      renderTwice(view, () => h(Reader, { from: store, ballast: count }))
      act(set(store, { count }))
    }
    expect(await isCollected(derived)).toBe(true)
    expect(view.text()).toBe('2')
  })
})

test('a connected parent does not keep a child that it has removed', async () => {
  const store = storeOf({ count: 0 })
  const Parent = connect(mapCount)(component(({ children }) => children))
  const tree = (child) => h(Provider, { store }, h(Parent, null, child))
  const view = render(tree(null))
  const ballast = new WeakRef({})
  view.update(tree(h(Inner, { ballast: ballast.deref() })))
  for (const text of ['a', 'b']) view.update(tree(text))
  expect(await isCollected(ballast)).toBe(true)
})
