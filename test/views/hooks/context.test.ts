import { create, select } from '@carafe/store'
import { describe, expect, test } from 'vitest'
import * as driver from '#driver'
import { forbidWarnings, set, storeOf } from '../support.ts'

const { act, component, createStoreContext, h, Provider, render, useState, useStore } = driver

forbidWarnings()

const Reader = component(({ from }) => useState(useStore(from)))

test('useStore gives the nearest store itself, and does not subscribe', () => {
  const [outer, inner] = [storeOf(0), storeOf(0)]
  const seen = []
  const Probe = component(() => void seen.push(useStore()))
  render(h(Provider, { store: outer }, h(Provider, { store: inner }, h(Probe)), h(Probe)))
  act(set(inner, 1))
  expect(seen).toHaveLength(2)
  expect(seen[0]).toBe(inner)
  expect(seen[1]).toBe(outer)
})

test('contexts are independent, even under one name', () => {
  const [a, b] = [createStoreContext('default'), createStoreContext('default')]
  const readers = [a, b, undefined].map((from, key) => h(Reader, { from, key }))
  const inB = h(Provider, { store: storeOf('b'), context: b }, readers)
  const inA = h(Provider, { store: storeOf('a'), context: a }, inB)
  expect(render(h(Provider, { store: storeOf('host') }, inA)).text()).toBe('abhost')
})

test('a default store serves only where there is no Provider', () => {
  const context = createStoreContext('Theme', storeOf('default'))
  const reader = h(Reader, { from: context })
  expect(render(reader).text()).toBe('default')
  expect(render(h(Provider, { store: storeOf('given'), context }, reader)).text()).toBe('given')
})

test('a swapped store reaches readers below a component that does not render', () => {
  const [first, second] = [storeOf('first'), storeOf('second')]
  const below = h(component(() => h(Reader)))
  const view = render(h(Provider, { store: first }, below))
  view.update(h(Provider, { store: second }, below))
  expect(view.text()).toBe('second')
  act(set(second, 'later'))
  expect(view.text()).toBe('later')
})

test('a Provider takes a Readable', () => {
  const store = storeOf(1)
  const view = render(h(Provider, { store: select(store, (count) => count * 2) }, h(Reader)))
  act(set(store, 2))
  expect(view.text()).toBe('4')
})

test('a missing Provider is an error that names the context', () => {
  const reader = h(Reader, { from: createStoreContext('Basket') })
  expect(() => render(h(Provider, { store: storeOf(0) }, reader))).toThrow(/Provider.*Basket/)
  expect(() => render(h(Reader))).toThrow(/Provider.*default/)
})

test.each([
  [() => render(h(Provider, {})), 'Provider: store must be a store'],
  [() => render(h(Provider, { store: create(() => 0) })), /create\(\.\.\.\).*run it/],
  [() => render(h(Provider, { store: storeOf(0), context: {} })), 'must be a store context'],
  [() => render(h(Reader, { from: storeOf(0) })), 'useStore: context must be a store context'],
  [() => createStoreContext(storeOf(0)), 'name must be a string'],
  [() => createStoreContext('Basket', {}), 'defaultStore must be a store'],
])('a wrong argument is reported (%#)', (misuse, message) => {
  expect(misuse).toThrow(message)
})

describe('with two copies of the package', () => {
  test.each(['the default', 'a named'])(
    "one's Provider of %s context serves the other's hooks and connect",
    async (kind) => {
      const copy = await driver.loadAnotherCopy()
      expect(copy.useStore).not.toBe(useStore)
      const context = kind === 'a named' ? createStoreContext('Shared') : undefined
      const store = storeOf('a')
      const Hooked = component(() => copy.useState(copy.useStore(context)))
      const connector = copy.connect((text) => ({ text }), null, null, { context })
      const Connected = connector(component(({ text }) => text))
      const view = render(h(Provider, { store, context }, h(Hooked), h(Connected)))
      act(set(store, 'b'))
      expect(view.text()).toBe('bb')
    },
  )

  test('connected components of both still update top down', async () => {
    const copy = await driver.loadAnotherCopy()
    const store = storeOf(0)
    const seen = new Set()
    const Child = copy.connect((state, { given }) => (seen.add(`${state}=${given}`), {}))(
      component(() => null),
    )
    const Parent = driver.connect((given) => ({ given }))(
      component(({ given }) => h(Child, { given })),
    )
    render(h(copy.Provider, { store }, h(Parent)))
    act(set(store, 1))
    expect([...seen]).toEqual(['0=0', '1=1'])
  })
})
