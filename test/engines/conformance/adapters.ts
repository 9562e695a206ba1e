import { at } from '@carafe/store'
import { Concurrent, useState as useConcurrentState } from '@carafe/store-react/concurrent'
import * as vanilla from '@carafe/store-vanilla'
import { startTransition, Suspense } from 'react'
import { legacy_createStore as createStore } from 'redux'
import { newHost, preact, react } from '../fixtures/frameworks.ts'
import { same, until } from '../fixtures/harness.ts'
import { deferred, increment, put, storeOf } from '../fixtures/stores.ts'

const shows = async (host, text) => {
  await until(() => host.textContent === text).catch(() => {})
  same(host.textContent, text)
}

const withoutA = ({ a: _, ...rest }) => rest

const componentCases = ({ h, render, hydrate, compat, connect, Provider, useState }) => ({
  'a write to one row renders that row alone': async () => {
    const [store, host, renders] = [storeOf({ a: 0, b: 0 }), newHost(), []]
    const Row = ({ id }) => {
      renders.push(id)
      return h('button', { onClick: at(store, id).apply(increment) }, useState(at(store, id)))
    }
    render(h('p', null, h(Row, { id: 'a' }), h(Row, { id: 'b' })), host)
    await shows(host, '00')
    host.querySelector('button').click()
    await shows(host, '10')
    same(renders, ['a', 'b', 'a'])
  },

  'nested connect dispatches, and a removed row is never mapped': async () => {
    const [store, host, mapped] = [storeOf({ a: 'Ada', b: 'Bo' }), newHost(), []]
    const Row = connect((names, { id }) => (mapped.push(names[id]), { name: names[id] }))(
      ({ name, dispatch }) => h('button', { onClick: () => dispatch(withoutA) }, name),
    )
    const Rows = connect((names) => ({ names }))(({ names }) =>
      Object.keys(names).map((id) => h(Row, { key: id, id })),
    )
    render(h(Provider, { store }, h(Rows)), host)
    await shows(host, 'AdaBo')
    host.querySelector('button').click()
    await shows(host, 'Bo')
    same(mapped.includes(undefined), false)
  },

  "hydration keeps the server's elements, and then shows the newer state": async () => {
    const [store, host] = [storeOf('light'), newHost()]
    host.innerHTML = '<p>light</p>'
    const element = host.firstChild
    put(store, 'dark')
    hydrate(
      h(() => h('p', null, useState(store))),
      host,
    )
    await shows(host, 'dark')
    same(host.firstChild === element, true)
  },

  'compat runs a Redux store': async () => {
    const store = createStore((count = 0, { type }) => (type === 'add' ? count + 1 : count))
    const host = newHost()
    const Hooked = () => compat.useSelector(String)
    const Button = compat.connect((count) => ({ count }), { add: () => ({ type: 'add' }) })(
      ({ count, add }) => h('button', { onClick: add }, count, h(Hooked)),
    )
    render(h(compat.Provider, { store }, h(Button)), host)
    await shows(host, '00')
    host.querySelector('button').click()
    await shows(host, '11')
  },
})

export const onPreact = componentCases(preact)

export const onReact = {
  ...componentCases(react),

  'a transition keeps the old screen, with urgent updates on top': async () => {
    const { h, render } = react
    const [store, host] = [storeOf(1), newHost()]
    let gate = deferred()
    const { promise, resolve } = gate
    const Count = () => {
      const count = useConcurrentState(store)
      if (count > 10 && gate) throw promise
      return count
    }
    render(h(Concurrent, { store }, h(Suspense, { fallback: 'Loading' }, h(Count))), host)
    await shows(host, '1')
    startTransition(store.apply((count) => count + 10))
    store.apply((count) => count * 2)()
    await shows(host, '2')
    resolve((gate = undefined))
    await shows(host, '22')
  },
}

export const onVanilla = {
  'nested connect dispatches through a shadow root, and a removed row is never mapped': () => {
    const { connect, list, mount, provide } = vanilla
    const [store, host] = [storeOf({ a: 'Ada', b: 'Bo' }), newHost()]
    const shadow = host.attachShadow({ mode: 'open' })
    const row = connect((names, { id }) => ({ name: names[id].toUpperCase() }))(
      (element) =>
        ({ name, dispatch }) =>
          Object.assign(element, { textContent: name, onclick: () => dispatch(withoutA) }),
    )
    const rows = connect((names) => ({ names }))(() => {
      const parent = shadow.appendChild(document.createElement('ul'))
      const items = mount(list(row, { key: ({ id }) => id }), parent, [])
      return ({ names }) => items.update(Object.keys(names).map((id) => ({ id })))
    })
    mount(provide(store)(rows), host, {})
    same(shadow.textContent, 'ADABO')
    shadow.querySelector('li').click()
    same(shadow.textContent, 'BO')
  },

  'a list keeps the focus and typed text of a row that changes place': () => {
    const row = (element) => {
      const input = element.appendChild(document.createElement('input'))
      return (id) => (input.name = id)
    }
    const host = newHost('ul')
    const rows = vanilla.mount(vanilla.list(row, { key: String }), host, ['a', 'b', 'c'])
    const input = host.querySelector('input')
    input.value = 'typed'
    input.focus()
    rows.update(['c', 'b', 'a'])
    const inputs = Array.from(host.querySelectorAll('input'), ({ name, value }) => name + value)
    same([inputs, document.activeElement === input], [['c', 'b', 'atyped'], true])
  },
}
