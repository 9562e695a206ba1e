import * as React from 'react'
import { describe, expect, test } from 'vitest'
import {
  act,
  compat,
  createProbe,
  describeBoth,
  failOnLogs,
  h,
  original,
  provide,
  render,
  set,
  storeOf,
  takeLogs,
} from '../support.ts'

const { forwardRef, lazy, memo, StrictMode, Suspense, useState } = React
const { Probe } = createProbe()
const mapState = ({ a }) => ({ text: a })

const readersOf = ({ connect, useSelector }) => ({
  Connected: connect(mapState)(Probe),
  Hooked: () => useSelector(({ a }) => a),
})

describeBoth((library) => {
  const { connect, Provider } = library
  const { Connected, Hooked } = readersOf(library)
  const readers = h(Connected, null, h(Connected), h(Hooked))

  test('memo, forwardRef and lazy components can be connected, with their statics', () => {
    const store = storeOf({ a: 1 })
    const loaded = lazy(() => ({ then: (resolve) => resolve({ default: Probe }) }))
    for (const component of [memo(Probe), forwardRef((props, _ref) => h(Probe, props)), loaded]) {
      const Wrapper = connect(mapState)(Object.assign(component, { custom: 'static' }))
      expect([provide(library, store, h(Wrapper)).text(), Wrapper.custom]).toEqual(['1', 'static'])
    }
  })

  test('readers update under StrictMode', () => {
    const store = storeOf({ a: 1 })
    const view = render(h(StrictMode, null, h(Provider, { store }, readers)))
    store.set({ a: 2 })
    expect(view.text()).toBe('222')
  })

  test('an action during a later render reaches everyone, with no more than a warning from React', () => {
    const store = storeOf({ a: 1 })
    let start
    const Impure = () => {
      const [started, setStarted] = useState(false)
      start = () => setStarted(true)
      if (started && store.getState().a === 1) store.dispatch(set({ a: 2 }))
    }
    const view = provide(library, store, h('div', null, readers, h(Impure)))
    act(start)
    expect(view.text()).toBe('222')
    for (const [message] of takeLogs('error')) expect(message).toMatch(/Cannot update a component/)
  })
})

describe('where compat differs from react-redux', () => {
  const library = compat
  const { Connected, Hooked } = readersOf(library)
  const readers = h(Connected, null, h(Connected), h(Hooked))
  failOnLogs()

  test('readers that were hidden show the current state, and later ones', () => {
    const store = storeOf({ a: 1 })
    const Pending = ({ hidden }) => {
      if (hidden) throw new Promise(() => {})
    }
    const tree = (hidden) =>
      React.Activity
        ? h(React.Activity, { mode: hidden ? 'hidden' : 'visible' }, readers)
        : h(Suspense, null, readers, h(Pending, { hidden }))
    const view = provide(library, store, tree(false))
    view.update(tree(true))
    store.set({ a: 2 })
    view.update(tree(false))
    expect(view.text()).toBe('222')
    store.set({ a: 3 })
    expect(view.text()).toBe('333')
  })

  test('what mapState throws for new own props reaches the boundary', () => {
    const Row = library.connect((state, { id }) => ({ text: state[id].toFixed() }))(Probe)
    const view = provide(library, storeOf({ a: 1 }), h(Row, { id: 'a' }))
    expect(() => view.update(h(Row, { id: 'b' }))).toThrow(/toFixed/)
  })

  test('with forwardRef, defaultProps on the connected component work with no warning', () => {
    const Field = React.forwardRef(({ text }, ref) => h('b', { ref }, text))
    const connector = library.connect((_, { id }) => ({ text: id }), null, null, {
      forwardRef: true,
    })
    const Connected = Object.assign(connector(Field), { defaultProps: { id: 'default' } })
    const ref = React.createRef()
    provide(library, storeOf({}), h(Connected, { ref }))
    expect(ref.current.textContent).toBe('default')
  })

  test('a row that a hook parent removes may throw, and unmounts without an error', () => {
    const store = storeOf({ items: { a: { name: 'A' } } })
    const Row = library.connect(({ items }, { id }) => ({ text: items[id].name }))(Probe)
    const List = () =>
      Object.keys(library.useSelector(({ items }) => items)).map((id) => h(Row, { id, key: id }))
    const view = provide(library, store, h(List))
    store.set({ items: {} })
    expect([view.text(), takeLogs('error').length]).toEqual(['', 1])
  })
})

describe('beside a react-redux that the alias does not reach', () => {
  failOnLogs()

  test.each([
    ['compat', compat, original],
    ['react-redux', original, compat],
  ])('the components of both nest below the Provider of %s', (_, host, guest) => {
    const store = storeOf({ a: 1 })
    const [outer, inner] = [readersOf(host), readersOf(guest)]
    const leaves = [outer, inner].flatMap(({ Connected, Hooked }) => [h(Connected), h(Hooked)])
    const view = provide(
      host,
      store,
      h(inner.Connected, null, h(outer.Connected, null, ...leaves), ...leaves),
    )
    store.set({ a: 2 })
    expect(view.text()).toBe('2'.repeat(10))
  })
})
