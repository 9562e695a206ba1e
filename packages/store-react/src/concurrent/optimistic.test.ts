import { at } from '@carafe/store'
import { undoable } from '@carafe/store/undo'
import { optimistic } from '@carafe/store/workflow'
import * as React from 'react'
import { expect, test } from 'vitest'
import {
  act,
  below,
  createGate,
  double,
  increment,
  inTransition,
  mount,
  Show,
} from '../../../../test/transitions/harness.ts'
import { createServer, set, storeOf } from '../../../../test/views/support.ts'

const { createElement: h } = React

test('a boundary shows a guess, a push below it, and then the refusal', async () => {
  const confirmed = storeOf(1)
  const [store, server] = [optimistic(confirmed)(), createServer(React.act)]
  const view = await mount(below(store, h(Show, { store })))
  await act(() =>
    store
      .attempt(double, server.send)()
      .catch(() => {}),
  )
  expect(view.text()).toBe('[2]')
  await act(set(confirmed, 5))
  expect(view.text()).toBe('[10]')
  await server.refuse()
  expect(view.text()).toBe('[5]')
})

test.each([
  ['an undoable store', (store) => undoable(store)()],
  ["optimistic's writable", (store, { send }) => optimistic(store)().writable(send)],
  [
    'an undoable over a writable',
    (store, { send }) => undoable(optimistic(store)().writable(send))(),
  ],
])('with %s, an urgent update shows on the old screen during a transition', async (_, wrap) => {
  const server = createServer(React.act)
  const store = wrap(storeOf({ page: 'home', likes: 0 }), server)
  const { gate, open } = createGate(store, ({ page }) => page === 'shop')
  const selector = ({ page, likes }) => `${page} ${likes}`
  const view = await mount(below(store, h(Show, { store, selector }), gate))
  await inTransition(set(at(store, 'page'), 'shop'))
  await act(at(store, 'likes').apply(increment))
  expect(view.text()).toBe('[home 1]')
  await open()
  expect(view.text()).toBe('[shop 1]')
})

test('a push during a transition waits for it, and brings no fallback', async () => {
  const confirmed = storeOf({ page: 'home', likes: 0 })
  const store = optimistic(confirmed)().writable(createServer(React.act).send)
  const { gate, open } = createGate(store, ({ page }) => page === 'shop')
  const selector = ({ page, likes }) => `${page} ${likes}`
  const view = await mount(below(store, h(Show, { store, selector }), gate))
  await inTransition(set(at(store, 'page'), 'shop'))
  await act(at(confirmed, 'likes').apply(increment))
  expect(view.text()).toBe('[home 0]')
  await open()
  expect(view.text()).toBe('[shop 1]')
})

test('an undo can be a transition', async () => {
  const store = undoable(storeOf('shop'))()
  set(store, 'home')()
  const { gate, open } = createGate(store, (page) => page === 'shop')
  const view = await mount(below(store, h(Show, { store }), gate))
  await inTransition(store.undo)
  expect(view.text()).toBe('[home]')
  await open()
  expect(view.text()).toBe('[shop]')
})
