// The limits that docs/reference/react.md states, each with its way round.
import * as React from 'react'
import { describe, expect, test, vi } from 'vitest'
import { act, below, mount } from '../../../test/transitions/harness.ts'
import { set, storeOf } from '../../../test/views/support.ts'
import * as concurrent from './concurrent/index.ts'
import { useState } from './index.ts'

const { createElement: h, startTransition, Suspense } = React

/** React 18 has no `use`, and reads a promise by catching it. */
const use =
  React.use ??
  ((promise) => {
    if ('value' in promise) return promise.value
    throw promise.then((value) => (promise.value = value))
  })

test('a promise that is read above the Suspense boundary can be replaced while it is pending', async () => {
  const store = storeOf(new Promise(() => {}))
  const Answer = ({ promise }) => use(promise)
  const Search = () => h(Suspense, { fallback: 'Loading' }, h(Answer, { promise: useState(store) }))
  const view = await mount(h(Search))
  expect(view.text()).toBe('Loading')
  await act(set(store, Promise.resolve('second')))
  expect(view.text()).toBe('second')
})

describe('200 updates from an async iterable', () => {
  const feed = async (Reader, pause) => {
    const store = storeOf(0)
    const view = await mount(h(Reader, { store }))
    // Under `act`, React would render only once.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    for await (const index of Array(200).keys()) {
      set(store, index + 1)()
      await pause?.()
    }
    await expect.poll(view.text).toBe('200')
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
  }

  test('reach a reader that uses the value in its render', () =>
    feed(({ store }) => useState(store)))

  test('reach a reader that copies the value in an effect, if the loop waits for a timer', () => {
    const Copying = ({ store }) => {
      const value = useState(store)
      const [copy, setCopy] = React.useState(value)
      React.useEffect(() => setCopy(value), [value])
      return copy
    }
    return feed(Copying, () => new Promise((resolve) => setTimeout(resolve)))
  }, 60_000)
})

// React 18 has no actions.
if (React.useOptimistic) {
  test.each([
    [
      'the concurrent hooks',
      concurrent.useState,
      (order) => async (first, second) => {
        await first
        startTransition(order)
        await second
      },
    ],
    [
      'the ordinary hooks and the apply last',
      useState,
      (order) => async (first, second) => {
        await first
        await second
        order()
      },
    ],
  ])('with %s, an action shows its guess or its result', async (_, useOrders, actionFor) => {
    const store = storeOf([])
    const action = actionFor(set(store, ['tea']))
    const finish = []
    const steps = [0, 1].map((index) => new Promise((resolve) => (finish[index] = resolve)))
    let submit
    const Form = () => {
      const [shown, guess] = React.useOptimistic(useOrders(store), (all, one) => [...all, one])
      submit = () => startTransition(() => (guess('tea?'), action(...steps)))
      return shown.join()
    }
    const view = await mount(below(store, h(Form)))
    const screens = []
    for (const step of [submit, ...finish]) {
      await act(step)
      screens.push(view.text())
    }
    expect(screens).toEqual(['tea?', 'tea?', 'tea'])
  })
}
