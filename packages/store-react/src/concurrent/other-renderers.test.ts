// @vitest-environment node
import { createRequire } from 'node:module'
import * as React from 'react'
import { describe, expect, test, vi } from 'vitest'
import { forbidWarnings, set, storeOf } from '../../../../test/views/support.ts'
import { Concurrent, useSelector } from './index.ts'

// The test renderer of 19.2 cleans up effects as React Native's does. It runs on any later React 19.
vi.mock('react', async (load) => ({ ...(await load()), version: '19.2.0' }))
Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
})
forbidWarnings()

const { act, createElement: h, Suspense } = React
const Activity = 'Activity' in React && React.Activity

const forever = new Promise(() => {})
const Blocker = ({ blocked }) => {
  if (blocked) throw forever
}

const hiders = Object.entries({
  Suspense: (hidden, children) => h(Suspense, null, children, h(Blocker, { blocked: hidden })),
  Activity: (hidden, children) => h(Activity, { mode: hidden ? 'hidden' : 'visible' }, children),
})

const mount = async (element) => {
  const { create } = createRequire(import.meta.url)('react-test-renderer-19.2')
  const root = await act(async () => create(element, { unstable_isConcurrent: true }))
  return (next) => act(async () => root.update(next))
}

const setUp = () => {
  const store = storeOf(0)
  const selector = vi.fn((count) => count)
  const committed = []
  const Reader = () => {
    const count = useSelector(selector, store)
    React.useLayoutEffect(() => void committed.push(count))
  }
  const readers = (length) => Array.from({ length }, (_, key) => h(Reader, { key }))
  const below = (children) => h(Concurrent, { store }, children)
  const update = (count) => act(async () => set(store, count)())
  return { store, selector, committed, readers, below, update }
}

describe.runIf(Activity).each(hiders)('on the test renderer of React 19.2, under %s', (_, hide) => {
  test('readers that are hidden and then removed run no selector', async () => {
    const { selector, readers, below, update } = setUp()
    const rows = readers(20)
    const render = await mount(below(hide(false, rows)))
    await render(below(hide(true, rows)))
    await render(below(null))
    selector.mockClear()
    for (const count of [1, 2]) await update(count)
    expect(selector).not.toHaveBeenCalled()
  })

  test('a hidden reader is current in the commit that shows it, and follows later updates', async () => {
    const { committed, readers, below, update } = setUp()
    const rows = readers(1)
    const render = await mount(below(hide(false, rows)))
    await render(below(hide(true, rows)))
    for (const count of [1, 2]) await update(count)
    await render(below(hide(false, rows)))
    await update(3)
    expect(committed).toEqual([0, 2, 3])
  })

  test('a boundary that is hidden and then removed runs no selector, and lets go of its store', async () => {
    const { store, selector, readers, below, update } = setUp()
    const boundary = below(readers(20))
    const render = await mount(hide(false, boundary))
    await render(hide(true, boundary))
    await render(null)
    selector.mockClear()
    for (let count = 1; count < 200; count++) await update(count)
    const read = vi.spyOn(store, 'read')
    await update(200)
    expect(selector).not.toHaveBeenCalled()
    expect(read).not.toHaveBeenCalled()
  })

  test('a hidden boundary follows its store again after a burst of updates', async () => {
    const { store, committed, readers, below, update } = setUp()
    const boundary = below(readers(1))
    const render = await mount(hide(false, boundary))
    await render(hide(true, boundary))
    await act(async () => {
      for (let count = 1; count <= 200; count++) set(store, count)()
    })
    await render(hide(false, boundary))
    await update(201)
    expect(committed.slice(-2)).toEqual([200, 201])
  })
})
