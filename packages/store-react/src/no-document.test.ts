// @vitest-environment node
import { createRequire } from 'node:module'
import * as React from 'react'
import { legacy_createStore as createStore } from 'redux'
import { describe, expect, test } from 'vitest'
import { forbidWarnings, set, storeOf } from '../../../test/views/support.ts'
import * as compat from './compat/index.ts'
import * as concurrent from './concurrent/index.ts'
import { connect, Provider } from './index.ts'

const { act, Component, createElement: h, Fragment, StrictMode } = React

// This renderer, like React Native's, runs effects and has no document.
const renderer = React.version.startsWith('18')
  ? createRequire(new URL('../../../test/previous-majors/', import.meta.url))('react-test-renderer')
  : await import('react-test-renderer')
// Without the second, React 19 logs that the renderer is deprecated.
Object.assign(globalThis, {
  IS_REACT_ACT_ENVIRONMENT: true,
  IS_REACT_NATIVE_TEST_ENVIRONMENT: true,
})

forbidWarnings()

const mount = (element) => {
  let root
  act(() => void (root = renderer.create(element, { unstable_isConcurrent: true })))
  return { text: () => [root.toJSON()].flat().join(''), unmount: () => act(() => root.unmount()) }
}

const carafe = (state) => {
  const store = storeOf(state)
  return { connect, Provider, store, apply: (reducer) => store.apply(reducer)() }
}
const redux = (state) => {
  const store = createStore((now = state, { reducer }) => (reducer ? reducer(now) : now))
  return { ...compat, store, apply: (reducer) => store.dispatch({ type: 'apply', reducer }) }
}

describe.each([
  ['connect', carafe],
  ["compat's connect", redux],
])('%s', (_, setUp) => {
  const createApp = (onUnmount) => {
    const { connect, Provider, store, apply } = setUp({
      ids: ['a', 'b'],
      names: { a: 'Ada', b: 'Bob' },
    })
    const seen = []
    class Name extends Component {
      componentWillUnmount = () => onUnmount?.(apply)
      render = () => this.props.name
    }
    const Row = connect(({ names }, { id }) => (seen.push(names[id]), { name: names[id] }))(Name)
    const List = connect(({ ids }) => ({ ids }))(({ ids }) =>
      ids.map((id) => h(Row, { id, key: id })),
    )
    const below = (Page) => h(Provider, { store }, h(Page))
    return { app: below(List), below, Row, apply, seen }
  }

  test('does not map a row that deletes its item as it unmounts', () => {
    const { below, Row, seen } = createApp((apply) =>
      apply((state) => ({ ...state, names: { b: 'Bea' } })),
    )
    let close
    const Page = () => {
      const [isOpen, setOpen] = React.useState(true)
      close = () => setOpen(false)
      return [isOpen && h(Row, { id: 'a', key: 'a' }), h(Row, { id: 'b', key: 'b' })]
    }
    const view = mount(below(Page))
    act(close)
    expect(view.text()).toBe('Bea')
    expect(seen).not.toContain(undefined)
  })

  test.each([
    ['as it is', Fragment],
    ['in StrictMode', StrictMode],
  ])('follows the store until it unmounts, %s', (_, Mode) => {
    const { app, apply, seen } = createApp()
    const view = mount(h(Mode, null, app))
    act(() => void apply((state) => ({ ...state, names: { a: 'Amy', b: 'Bob' } })))
    expect(view.text()).toBe('AmyBob')
    view.unmount()
    apply((state) => ({ ...state, names: {} }))
    expect(seen).not.toContain(undefined)
  })
})

describe('the concurrent entry', () => {
  const below = (store, Child) => h(concurrent.Concurrent, { store }, h(Child))

  test('shows a change made since the render before the screen is painted', () => {
    const store = storeOf('old')
    const events = []
    const Early = () => {
      // Insertion effects run before the boundary has connected.
      React.useInsertionEffect(set(store, 'new'), [])
      const text = concurrent.useState(store)
      events.push(text)
      return text
    }
    const Outer = () => {
      React.useLayoutEffect(() => void queueMicrotask(() => events.push('paint')), [])
      return below(store, Early)
    }
    globalThis.IS_REACT_ACT_ENVIRONMENT = false
    renderer.create(h(Outer), { unstable_isConcurrent: true })
    return expect
      .poll(() => events)
      .toEqual(['old', 'new', 'paint'])
      .finally(() => (globalThis.IS_REACT_ACT_ENVIRONMENT = true))
  })
})
