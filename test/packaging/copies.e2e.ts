// @vitest-environment jsdom
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { beforeEach, describe, expect, test } from 'vitest'
import { entries, packages } from './packages.ts'
import { projectWith } from './project.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

const increment = (count) => count + 1

/** Installs the packages afresh and loads one format of each, with Node's own loader. */
const loadCopy = async (format) => {
  const project = await projectWith([...packages.map(({ name }) => name), 'react', 'preact'])
  const require = createRequire(join(project, 'user.js'))
  const load = (name) => {
    const entry = entries.find(({ specifier }) => specifier === name)
    return require(join(project, 'node_modules', name, entry[format]))
  }
  return {
    ...load('@carafe/store'),
    react: load('@carafe/store-react'),
    preact: load('@carafe/store-preact'),
    vanilla: load('@carafe/store-vanilla'),
  }
}

const require = createRequire(import.meta.url)

const frameworks = {
  react: {
    h: require('react').createElement,
    act: require('react').act,
    render: (element, host) => require('react-dom/client').createRoot(host).render(element),
  },
  preact: {
    h: require('preact').h,
    act: require('preact/test-utils').act,
    render: require('preact').render,
  },
}

describe.each([
  ['esm', 'cjs'],
  ['cjs', 'esm'],
  ['esm', 'esm'],
])('a copy in %s beside another in %s', (first, second) => {
  let one, other

  beforeEach(async () => {
    one = await loadCopy(first)
    other = await loadCopy(second)
    expect(one.create).not.toBe(other.create)
  })

  test("an update of one's store, made in a listener of the other's, waits its turn", () => {
    const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
    const heard = []
    a.subscribe(() => {
      b.apply(increment)()
      heard.push('first of a')
    })()
    a.subscribe(() => heard.push('second of a'))()
    b.subscribe(() => heard.push('b'))()

    a.apply(increment)()

    expect(heard).toEqual(['first of a', 'second of a', 'b'])
  })

  test("a reducer cannot apply to the other's store", () => {
    const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
    expect(a.apply(b.apply(increment))).toThrow('inside a reducer')
    expect([a.read(), b.read()]).toEqual([0, 0])
  })

  test('a transaction is all or nothing across the stores of both', () => {
    const [a, b] = [one.create(() => 0)(), other.create(() => 0)()]
    const heard = []
    const observed = []
    other.combine([a, b]).subscribe((both) => heard.push(both))()
    other.observe(a, ({ after }) => observed.push(after))()
    const writeBoth = () => {
      a.apply(increment)()
      other.transaction(b.apply(increment))()
    }

    expect(
      one.transaction(() => {
        writeBoth()
        throw new Error('refused')
      }),
    ).toThrow('refused')
    expect([a.read(), b.read(), heard, observed]).toEqual([0, 0, [], []])

    one.transaction(writeBoth)()
    expect([heard, observed]).toEqual([[[1, 1]], [1]])
  })

  test("one derives from the other's store", () => {
    const whole = one.create(() => ({ count: 0 }))()
    const heard = []
    one.select(other.at(whole, 'count'), String).subscribe((text) => heard.push(text))()

    other.at(whole, 'count').apply(increment)()

    expect([whole.read(), heard]).toEqual([{ count: 1 }, ['1']])
  })

  describe.each(['the default context', 'a context of its own'])('with %s', (kind) => {
    const contextOf = (adapter) =>
      kind === 'the default context' ? undefined : adapter.createStoreContext('Counter')

    test.each(['react', 'preact'])(
      "%s: one's Provider serves the other's hooks and connect",
      async (layer) => {
        const { h, act, render } = frameworks[layer]
        const { useState, useStore, connect } = other[layer]
        const store = one.create(() => 0)()
        const context = contextOf(one[layer])
        const Hooked = () => h('p', null, `hook ${useState(useStore(context))},`)
        const connector = connect((count) => ({ count }), null, null, { context })
        const Connected = connector(({ count }) => h('p', null, `connect ${count}`))
        const host = document.createElement('div')

        await act(() => {
          render(h(one[layer].Provider, { store, context }, h(Hooked), h(Connected)), host)
        })
        await act(store.apply(increment))

        expect(host.textContent).toBe('hook 1,connect 1')
      },
    )

    test("vanilla: one's provide and mount serve the other's hooks", () => {
      const { useState, useStore } = other.vanilla
      const store = one.create(() => 0)()
      const context = contextOf(one.vanilla)
      const view = (host) => () => (host.textContent = `hook ${useState(useStore(context))}`)
      const host = document.createElement('div')

      one.vanilla.mount(one.vanilla.provide(store, context)(view), host)
      store.apply(increment)()

      expect(host.textContent).toBe('hook 1')
    })
  })
})
