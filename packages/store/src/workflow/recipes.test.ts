import * as immer from 'immer'
import { derived, get } from 'svelte/store'
import { expect, test, vi } from 'vitest'
import * as vue from 'vue'
import { runPrinted } from '../../../../test/support/printed.ts'
import * as carafe from '../index.ts'

const recipe = (heading) =>
  runPrinted('docs/guides/immer-svelte-and-vue.md', heading, {
    '@carafe/store': carafe,
    immer,
    vue,
  })

const set = (store, value) => store.apply(() => value)()

test('the Immer recipe changes a draft, and shares what it leaves alone', () => {
  const { todos, finish } = recipe('Immer')
  const before = todos.read()
  finish(0)()
  expect([before[0].done, todos.read()[0].done]).toEqual([false, true])
  expect(todos.read()[1]).toBe(before[1])
  const listener = vi.fn()
  todos.subscribe(listener)()
  finish(0)()
  expect(listener).not.toHaveBeenCalled()
})

test('the Svelte recipe is a store that Svelte reads, follows and lets go', () => {
  const { toSvelte } = recipe('Svelte')
  const store = carafe.create(() => 1)()
  const selector = vi.fn((count) => count)
  const count = toSvelte(carafe.select(store, selector))
  expect(get(count)).toBe(1)
  const seen = []
  const stop = derived(count, (value) => value * 2).subscribe((value) => seen.push(value))
  set(store, 2)
  stop()
  set(store, 3)
  expect([seen, selector.mock.calls]).toEqual([
    [2, 4],
    [[1], [2]],
  ])
})

test('the Vue recipe is a ref of the very state, until its scope ends', () => {
  const { useCarafe } = recipe('Vue')
  const store = carafe.create(() => ({ count: 1 }))()
  const scope = vue.effectScope()
  const state = scope.run(() => useCarafe(store))
  const double = vue.computed(() => state.value.count * 2)
  expect(double.value).toBe(2)
  set(store, { count: 2 })
  expect(state.value).toBe(store.read())
  expect(double.value).toBe(4)
  scope.stop()
  set(store, { count: 3 })
  expect(double.value).toBe(4)
})
