import { expect, test, vi } from 'vitest'
import {
  act,
  createProbe,
  describeBoth,
  framework,
  h,
  provide,
  set,
  storeOf,
  takeLogs,
} from './support.ts'

const { Component, useEffect, useLayoutEffect, useState } = framework

describeBoth((library) => {
  const { connect, useSelector } = library
  const { Probe } = createProbe()
  const Count = connect(({ count }) => ({ text: count }))(Probe)
  const HookCount = () =>
    h(
      'p',
      null,
      useSelector(({ count }) => count),
    )

  const listOf = (Row) =>
    connect(({ items }) => ({ items }))(({ items }) =>
      h('div', null, ...Object.keys(items).map((id) => h(Row, { id, key: id }))),
    )

  test("a child's mapState never sees a new state with stale props", () => {
    const store = storeOf({ count: 0 })
    const seen = []
    const Child = connect((state, own) => (seen.push([state.count, own.count]), {}))(Probe)
    const Between = connect()(Child)
    const Parent = connect(({ count }) => ({ count }))(Between)
    provide(library, store, h(Parent))
    store.set({ count: 1 })
    act(() => [2, 3].forEach((count) => store.dispatch(set({ count }))))
    expect(seen).toEqual([
      [0, 0],
      [1, 1],
      [3, 3],
    ])
  })

  test("a removed row's mapState is not run", () => {
    const store = storeOf({ items: { a: { name: 'A' }, b: { name: 'B' } } })
    const seen = []
    const Row = connect(({ items }, { id }) => (seen.push(id), { text: items[id].name }))(Probe)
    const view = provide(library, store, h(listOf(Row)))
    store.set({ items: { b: { name: 'C' } } })
    expect([seen, view.text()]).toEqual([['a', 'b', 'b'], 'C'])
  })

  test("a removed row's selector may throw", () => {
    const store = storeOf({ items: { a: { name: 'A' }, b: { name: 'B' } } })
    const Row = ({ id }) => useSelector(({ items }) => items[id].name)
    const view = provide(library, store, h(listOf(Row)))
    store.set({ items: { b: { name: 'C' } } })
    expect(view.text()).toBe('C')
  })

  test('useSelector below a connected parent waits until that parent is up to date', () => {
    const store = storeOf({ count: 0 })
    const log = []
    const select = ({ count }) => (log.push(`select ${count}`), count)
    const Child = () => useSelector(select)
    const child = h(Child)
    const Parent = connect(({ count }) => ({ count }))(
      ({ count }) => (log.push(`parent ${count}`), child),
    )
    const view = provide(library, store, h(Parent), { stabilityCheck: 'never' })
    store.set({ count: 1 })
    expect([log, view.text()]).toEqual([['parent 0', 'select 0', 'parent 1', 'select 1'], '1'])
  })

  test('children hear through a parent that has nothing to render', () => {
    const store = storeOf({ count: 0 })
    const Constant = connect(() => ({}))(Probe)
    const view = provide(
      library,
      store,
      h(Constant, null, h(Constant, null, h(Count), h(HookCount))),
    )
    store.set({ count: 1 })
    expect(view.text()).toBe('11')
  })

  test('new own props show at once while the store holds its notification back', () => {
    const store = { ...storeOf({ count: 0 }), subscribe: () => () => {} }
    let type
    const Field = connect(() => ({}))(Probe)
    const Form = () => {
      const [text, setText] = useState('a')
      type = setText
      return h(Field, { text })
    }
    const view = provide(library, store, h(Count, null, h(Form)))
    store.set({ count: 1 })
    act(() => type('b'))
    expect(view.text()).toBe('0b')
  })

  test.each([
    ['a layout effect', useLayoutEffect],
    ['a passive effect', useEffect],
  ])('an action from %s of a mounting child reaches everyone', (_, useMount) => {
    const store = storeOf({ count: 0 })
    const Starter = () => (useMount(() => void store.dispatch(set({ count: 1 })), []), null)
    const view = provide(
      library,
      store,
      h(Count, null, h(HookCount), h(Count, null, h(Starter)), h(Count)),
    )
    expect(view.text()).toBe('1111')
  })

  test('an action from a constructor in the first render reaches what rendered before it', () => {
    const store = storeOf({ count: 0 })
    class Eager extends Component {
      constructor(props) {
        super(props)
        props.dispatch(set({ count: 1 }))
      }
      render = () => null
    }
    const view = provide(
      library,
      store,
      h(Count, null, h(HookCount), h(connect()(Eager)), h(Count)),
    )
    expect(view.text()).toBe('111')
  })

  test('actions from componentDidUpdate settle on the last state', () => {
    const store = storeOf({ count: 0 })
    class Climber extends Component {
      componentDidUpdate() {
        if (this.props.count < 4) this.props.dispatch(set({ count: this.props.count + 1 }))
      }
      render = () => h('b', null, this.props.count, this.props.children)
    }
    const Connected = connect(({ count }) => ({ count }))(Climber)
    const view = provide(library, store, h(Count, null, h(Connected, null, h(Count), h(HookCount))))
    store.set({ count: 1 })
    expect(view.text()).toBe('4444')
  })

  test('an action from componentWillUnmount reaches those that stay, and not those that go', () => {
    const store = storeOf({ count: 0 })
    class Leaver extends Component {
      componentWillUnmount() {
        this.props.dispatch(set({ count: 1 }))
      }
      render = () => null
    }
    const mapState = vi.fn(({ count }) => ({ count }))
    const view = provide(library, store, h('div', null, h(Count), h(connect(mapState)(Leaver))))
    view.update(h('div', null, h(Count), null))
    expect([view.text(), mapState.mock.calls.length]).toEqual(['1', 1])
  })

  test('what mapState throws on a new state is logged, and the component keeps its props meanwhile', () => {
    const store = storeOf({ count: 0 })
    const view = provide(
      library,
      store,
      h(connect(({ count }) => ({ text: count.toFixed() }))(Probe)),
    )
    store.set({ count: null })
    expect(view.text()).toBe('0')
    expect(takeLogs('error')).toEqual([
      [
        expect.stringMatching(/An error occurred in `mapStateToProps`.*"Connect\(Probe\)"/),
        expect.any(TypeError),
      ],
    ])
    store.set({ count: 1 })
    expect(view.text()).toBe('1')
  })

  test('what mapState throws in the first render reaches the boundary', () => {
    const store = storeOf({ a: 1 })
    const Row = connect((state, { id }) => ({ text: state[id].toFixed() }))(Probe)
    expect(() => provide(library, store, h(Row, { id: 'b' }))).toThrow(/toFixed/)
  })

  test('a tree holds one subscription to its store, and none after unmount', () => {
    const real = storeOf({ count: 0 })
    let open = 0
    const subscribe = (listener) => {
      const stop = real.subscribe(listener)
      open++
      return () => (open--, stop())
    }
    const view = provide(library, { ...real, subscribe }, h(Count, null, h(Count), h(HookCount)))
    expect(open).toBe(1)
    view.unmount()
    expect(open).toBe(0)
  })
})
