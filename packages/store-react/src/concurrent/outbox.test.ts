import { at } from '@carafe/store'
import { database, outbox, refusal } from '@carafe/store/offline'
import * as React from 'react'
import { expect, onTestFinished, test } from 'vitest'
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
import { set, storeOf } from '../../../../test/views/support.ts'

const { createElement: h } = React

/** jsdom has no IndexedDB, so the edits are sent from memory. A boundary cannot tell. */
const openOutbox = async (state) => {
  const confirmed = storeOf(state)
  const saved = database(confirmed, { name: 'app', onError: () => {} })()
  onTestFinished(saved.stop)
  const requests = []
  const send = () => new Promise((resolve, reject) => requests.push({ resolve, reject }))
  const after = (effect) =>
    React.act(async () => void (effect(), await saved.flush(), await saved.flush()))
  await saved.ready
  return { confirmed, shown: outbox(saved)(), send, requests, after }
}

test('a boundary shows a waiting edit, a push below it, and then the refusal', async () => {
  const { confirmed, shown, send, requests, after } = await openOutbox(1)
  const view = await mount(below(shown, h(Show, { store: shown })))
  await after(shown.define('double', () => double, send)())
  expect(view.text()).toBe('[2]')
  await after(set(confirmed, 5))
  expect(view.text()).toBe('[10]')
  await after(() => requests[0].reject(refusal('No')))
  expect(view.text()).toBe('[5]')
})

test('an urgent edit shows on the old screen during a transition, and its answer waits for that', async () => {
  const { shown, send, requests, after } = await openOutbox({ page: 'home', likes: 0 })
  const store = shown.writable('edit', send)
  const { gate, open } = createGate(store, ({ page }) => page === 'shop')
  const selector = ({ page, likes }) => `${page} ${likes}`
  const view = await mount(below(store, h(Show, { store, selector }), gate))
  await inTransition(store.apply(({ likes }) => ({ page: 'shop', likes: likes + 10 })))
  await act(at(store, 'likes').apply(increment))
  expect(view.text()).toBe('[home 1]')
  await after(requests[0].resolve)
  expect(view.text()).toBe('[home 1]')
  await open()
  expect(view.text()).toBe('[shop 11]')
})
