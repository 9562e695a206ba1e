// @vitest-environment jsdom
import { createRequire } from 'node:module'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { installExtension } from '../../packages/store/src/devtools/test/extension.ts'
import { RELEASES } from '../support/released.ts'
import { pagesWith } from './copies.ts'
import { memory } from '../support/memory-storage.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const require = createRequire(import.meta.url)
const React = require('react')

const frameworks = {
  react: {
    h: React.createElement,
    act: React.act,
    render: (element, host) => require('react-dom/client').createRoot(host).render(element),
  },
  preact: {
    h: require('preact').h,
    act: require('preact/test-utils').act,
    render: require('preact').render,
  },
}

const increment = (count) => count + 1
const saved = (state) => JSON.stringify({ state, version: 0 })

describe.each(pagesWith(RELEASES))('%s', (_, load) => {
  let one, other

  beforeEach(() => void ({ one, other } = load()))

  test('they share one queue, one list of errors and one guard for reducers', () => {
    const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
    const heard = []
    a.subscribe(() => [b.apply(increment)(), b.apply(increment)(), heard.push('first of a')])()
    a.subscribe(() => heard.push('second of a'))()
    b.subscribe((count) => {
      heard.push(`b is ${count}`)
      throw new Error('broken')
    })()

    expect(a.apply(increment)).toThrow(/^committed.*broken/)
    expect(heard).toEqual(['first of a', 'second of a', 'b is 2'])
    expect(a.apply(b.apply(increment))).toThrow('apply inside a reducer')
  })

  test('an endless loop between their stores is an error', () => {
    const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
    a.subscribe(b.apply(increment))()
    b.subscribe(a.apply(increment))()
    expect(a.apply(increment)).toThrow('apply inside a listener loop')
  })

  test.each(['observe', 'transaction'])(
    'a transaction is all or nothing across both, when %s is used first',
    (first) => {
      const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
      const [heard, observed] = [[], []]
      if (first === 'transaction') one.transaction(() => {})()
      other.combine([a, b]).subscribe((both) => heard.push(both))()
      other.observe(a, ({ after }) => observed.push(`a ${after}`))()
      one.observe(b, ({ after }) => observed.push(`b ${after}`))()
      const writeBoth = () => [a.apply(increment)(), other.transaction(b.apply(increment))()]

      expect(one.transaction(() => [writeBoth(), a.missing()])).toThrow('missing')
      expect([a.read(), b.read(), heard, observed]).toEqual([0, 0, [], []])

      one.transaction(writeBoth)()
      expect([heard, observed]).toEqual([[[1, 1]], ['a 1', 'b 1']])
    },
  )

  test("each derives from and observes the other's parts", () => {
    const whole = one.create(() => ({ rows: new Map([['a', { count: 0 }]]) }))()
    const row = one.at(other.at(whole, 'rows'), 'a')
    const count = other.focus(row, { get: (old) => old.count, set: (count) => () => ({ count }) })
    const [heard, observed] = [[], []]
    one.select(count, increment).subscribe((next) => heard.push(next))()
    for (const copy of [one, other]) {
      copy.at(row, 'count').subscribe((value) => heard.push(value))()
      copy.observe(count, ({ reducer, after }) =>
        observed.push([reducer.name, reducer(7), after]),
      )()
    }

    count.apply(increment)()

    expect(heard.sort()).toEqual([1, 1, 2])
    expect(observed).toEqual([
      ['increment', 8, 1],
      ['increment', 8, 1],
    ])
  })

  test("waitFor does not see what the other's transaction rolls back", async () => {
    const count = other.create(() => 0)()
    let waiting
    const refused = other.transaction(() => {
      count.apply(() => 5)()
      waiting = one.waitFor(count, Boolean)()
      throw new Error('refused')
    })
    expect(refused).toThrow('refused')
    count.apply(increment)()
    expect(await waiting).toBe(1)
  })

  describe.each([
    ['store', (copy) => copy.create(() => 0)()],
    ['part', (copy) => copy.at(copy.create(() => ({ count: 0 }))(), 'count')],
  ])("on the other's %s", (_, make) => {
    const attach = (copy, store, storage, options) => {
      const saving = copy.persist(store, { key: 'app', storage, ...options })()
      onTestFinished(saving.stop)
      return saving
    }

    test('persist loads, saves, and never writes back what it was told of', async () => {
      const [store, storage] = [make(other), memory({ app: saved(3) })]
      const saving = attach(one, store, storage, { throttle: 60_000 })
      store.apply(increment)()
      await saving.flush()
      storage.receive('app', saved(10))
      storage.receive('app', saved(20))
      await saving.flush()
      expect([store.read(), storage.writes]).toEqual([20, [saved(4)]])
    })

    test("devtools logs updates and loads, and the other's persist does not save its travels", async () => {
      const [monitors, store, storage] = [
        installExtension(),
        make(other),
        memory({ app: saved(3) }),
      ]
      onTestFinished(one.devtools(store)())
      const saving = attach(other, store, storage)
      store.apply(increment)()
      expect(monitors[0].log()).toEqual([
        ['@@INIT', 0],
        ['@@persist/load', 3],
        ['increment', 4],
      ])

      await saving.flush()
      monitors[0].click(0)
      await saving.flush()
      expect([store.read(), storage.writes]).toEqual([0, [saved(4)]])
    })

    test("persist does not save the travels of the other's devtools", async () => {
      const [monitors, store, storage] = [installExtension(), make(other), memory()]
      onTestFinished(other.devtools(store)())
      const saving = attach(one, store, storage)
      store.apply(increment)()
      await saving.flush()
      monitors[0].click(0)
      await saving.flush()
      expect([store.read(), storage.writes]).toEqual([0, [saved(1)]])
    })
  })

  describe.each(['the default context', 'a context of its own'])('with %s', (kind) => {
    const contextOf = (adapter) =>
      kind === 'the default context' ? undefined : adapter.createStoreContext('Counter')
    const connected = (adapter, context) =>
      adapter.connect((count) => ({ count }), null, null, { context })

    test.each(['react', 'preact'])("%s: a Provider serves the other's views", async (layer) => {
      const { h, act, render } = frameworks[layer]
      const { useState, useStore } = other[layer]
      const [store, context] = [one.create(() => 0)(), contextOf(one[layer])]
      const Hooked = () => `hook ${useState(useStore(context))}, `
      const Inner = connected(one[layer], context)(({ count, outer }) => `${outer} ${count}`)
      const Outer = connected(other[layer], context)(({ count }) => h(Inner, { outer: count }))
      const host = document.createElement('div')

      await act(() => render(h(one[layer].Provider, { store, context }, h(Hooked), h(Outer)), host))
      await act(store.apply(increment))

      expect(host.textContent).toBe('hook 1, 1 1')
    })

    test("vanilla: a view provides for the other's, and ends it", () => {
      const { mount, onUnmount, useState, useStore } = other.vanilla
      const [store, context] = [one.create(() => 0)(), contextOf(one.vanilla)]
      const host = document.createElement('div')
      const addChild = () => host.appendChild(document.createElement('p'))
      let ended = 0
      const child = (element) => {
        onUnmount(() => ended++)
        return () => (element.textContent = `[${useState(useStore(context))}]`)
      }
      const parent = () => {
        mount(child, addChild())
        return () => {}
      }

      const { unmount } = one.vanilla.mount(one.vanilla.provide(store, context)(parent), host)
      mount(child, addChild())
      store.apply(increment)()
      unmount()
      store.apply(increment)()

      expect([host.textContent, ended]).toEqual(['[1][1]', 2])
    })
  })

  test("the other's concurrent hooks keep the old screen during a transition", async () => {
    const { h, act, render } = frameworks.react
    const store = other.create(() => 1)()
    let open
    let gate = new Promise((resolve) => (open = resolve))
    const Count = () => {
      const count = other.concurrent.useState(store)
      if (count > 10 && gate) throw gate
      return String(count)
    }
    const host = document.createElement('div')
    const page = h(React.Suspense, { fallback: 'Loading' }, h(Count))
    await act(async () => render(h(one.concurrent.Concurrent, { store }, page), host))

    await act(async () => React.startTransition(store.apply((count) => count + 10)))
    await act(async () => store.apply((count) => count * 2)())
    expect(host.textContent).toBe('2')

    await act(async () => open((gate = undefined)))
    expect(host.textContent).toBe('22')
  })
})
