import { expect, test, vi } from 'vitest'
import { act, createProbe, describeBoth, h, provide, render, set, storeOf } from './support.ts'

describeBoth((library) => {
  const { connect, Provider } = library

  /** Mounts one connected probe. `pass` gives it new own props. */
  const setUp = (args, ownProps = {}, store = storeOf({ a: 1, b: 1 })) => {
    const { Probe, renders } = createProbe()
    const Connected = connect(...args)(Probe)
    const view = provide(library, store, h(Connected, ownProps))
    return { store, renders, view, pass: (props) => view.update(h(Connected, props)) }
  }

  test('own, state and dispatch props are merged in that order', () => {
    const { renders } = setUp([() => ({ y: 'state', z: 'state' }), () => ({ z: 'dispatch' })], {
      x: 'own',
      y: 'own',
      z: 'own',
    })
    expect(renders).toEqual([{ x: 'own', y: 'state', z: 'dispatch' }])
  })

  test('without mappers it injects dispatch and does not render for actions', () => {
    const { store, renders } = setUp([])
    store.set({ a: 2 })
    expect(renders).toEqual([{ dispatch: store.dispatch }])
  })

  test('mapState runs once per new state, and the component renders when its result changes', () => {
    const mapState = vi.fn((state) => ({ text: state.a }))
    const { store, renders, view } = setUp([mapState])
    store.set({ b: 2 })
    store.set(undefined)
    store.set({ a: 2 })
    expect([mapState.mock.calls.length, renders.length, view.text()]).toEqual([3, 2, '2'])
  })

  test.each([
    ['one parameter', (log) => (_input) => log(), 1],
    ['no parameter', (log) => () => log(), 2],
    ['two parameters', (log) => (_input, _own) => log(), 2],
    [
      'a default for the second',
      (log) =>
        (_input, _own = {}) =>
          log(),
      1,
    ],
    [
      'dependsOnOwnProps: true',
      (log) => Object.assign((_input) => log(), { dependsOnOwnProps: true }),
      2,
    ],
    [
      'dependsOnOwnProps: false',
      (log) => Object.assign(() => log(), { dependsOnOwnProps: false }),
      1,
    ],
  ])('the arity rule holds for mappers with %s', (_, make, runs) => {
    const logs = [vi.fn(() => ({})), vi.fn(() => ({}))]
    const { pass } = setUp(logs.map(make), { id: 1 })
    pass({ id: 1 })
    pass({ id: 2 })
    expect(logs.map((log) => log.mock.calls.length)).toEqual([runs, runs])
  })

  test('factories run once for each instance', () => {
    const store = storeOf({ a: 1 })
    const makeState = vi.fn((_, { id }) => (state) => ({ text: `${id}${state.a}` }))
    const makeDispatch = vi.fn(() => (dispatch) => ({ dispatch }))
    const Row = connect(makeState, makeDispatch)(createProbe().Probe)
    const view = provide(library, store, h('div', null, h(Row, { id: 'x' }), h(Row, { id: 'y' })))
    store.set({ a: 2 })
    expect([view.text(), makeState.mock.calls.length, makeDispatch.mock.calls.length]).toEqual([
      'x2y2',
      2,
      2,
    ])
  })

  test('action creators are bound once and return what dispatch returns; other values are left out', () => {
    const { renders, view } = setUp([(state) => ({ text: state.a }), { set, SET: 'set' }])
    let result
    act(() => (result = renders[0].set({ a: 5 })))
    expect([result, view.text()]).toEqual([set({ a: 5 }), '5'])
    expect(renders[1]).toEqual({ text: 5, set: renders[0].set })
  })

  test('mergeProps decides the props, and an equal result does not render', () => {
    const merge = vi.fn(({ a }, _, { id }) => ({ text: `${id}:${a > 2}` }))
    const { store, renders } = setUp([({ a }) => ({ a }), null, merge], { id: 7 })
    store.set({ b: 2 })
    store.set({ a: 2 })
    store.set({ a: 3 })
    expect(renders).toEqual([{ text: '7:false' }, { text: '7:true' }])
    expect(merge).toHaveBeenCalledTimes(3)
  })

  test('areStatesEqual gets both states and both own props, and can skip mapState', () => {
    const areStatesEqual = vi.fn((next, previous) => next.a === previous.a)
    const mapState = vi.fn((state) => ({ text: state.b }))
    const { store, view } = setUp([mapState, null, null, { areStatesEqual }], { id: 1 })
    store.set({ b: 2 })
    expect(areStatesEqual).toHaveBeenCalledWith(
      { a: 1, b: 2 },
      { a: 1, b: 1 },
      { id: 1 },
      { id: 1 },
    )
    expect(view.text()).toBe('1')
    store.set({ a: 2 })
    expect([view.text(), mapState.mock.calls.length]).toEqual(['2', 2])
  })

  test('areStatesEqual: () => false shows a mutated state, at every depth', () => {
    const state = { a: 1 }
    const store = storeOf(state)
    const options = { areStatesEqual: () => false }
    const { Probe } = createProbe()
    const Changing = connect(
      () =>
        ({ a }) => ({ text: a }),
      null,
      null,
      options,
    )(Probe)
    const Constant = connect(() => ({}))(Probe)
    const view = provide(library, store, h(Changing, null, h(Constant, null, h(Changing))))
    for (state.a of [2, 3]) store.set(undefined)
    expect(view.text()).toBe('33')
  })

  test('areOwnPropsEqual and areStatePropsEqual can hold a render back', () => {
    const options = { areOwnPropsEqual: () => true, areStatePropsEqual: (next) => next.text < 3 }
    const { store, renders, pass } = setUp([({ a }) => ({ text: a }), {}, null, options], { id: 1 })
    pass({ id: 2 })
    store.set({ a: 2 })
    store.set({ a: 3 })
    expect(renders).toEqual([
      { id: 1, text: 1 },
      { id: 2, text: 3 },
    ])
  })

  test('areMergedPropsEqual counts only beside a mergeProps', () => {
    const options = { areMergedPropsEqual: () => true }
    const texts = [null, (props) => props].map((merge) => {
      const { store, view } = setUp([({ a }) => ({ text: a }), null, merge, options])
      store.set({ a: 2 })
      return view.text()
    })
    expect(texts).toEqual(['2', '1'])
  })

  test('a store prop needs no Provider, can be swapped, and is passed on', () => {
    const { Probe, renders } = createProbe()
    const Connected = connect(({ a }) => ({ text: a }))(Probe)
    const [first, second] = [storeOf({ a: 'first' }), storeOf({ a: 'second' })]
    const view = render(h(Connected, { store: first }))
    view.update(h(Connected, { store: second }))
    first.set({ a: 'unheard' })
    second.set({ a: 'heard' })
    expect(renders.map(({ text }) => text)).toEqual(['first', 'second', 'heard'])
    expect(renders[2]).toMatchObject({ store: second, dispatch: second.dispatch })
  })

  test("a store prop is for one instance: its children keep the Provider's", () => {
    const Connected = connect(({ a }) => ({ text: a }))(createProbe().Probe)
    const store = storeOf({ a: 'x' })
    const view = provide(
      library,
      store,
      h(Connected, { store: storeOf({ a: 'own' }) }, h(Connected)),
    )
    store.set({ a: 'y' })
    expect(view.text()).toBe('owny')
  })

  test('other store and context props are ordinary props', () => {
    const own = { store: { name: 'Corner shop' }, context: { page: 1 } }
    expect(setUp([({ a }) => ({ a }), {}], own).renders).toEqual([{ ...own, a: 1 }])
  })

  test("components follow their Provider's new store", () => {
    const Connected = connect(({ a }) => ({ text: a }))(createProbe().Probe)
    const children = h(Connected, null, h(Connected))
    const [first, second] = [storeOf({ a: 1 }), storeOf({ a: 2 })]
    const view = render(h(Provider, { store: first }, children))
    view.update(h(Provider, { store: second }, children))
    first.set({ a: 3 })
    expect(view.text()).toBe('22')
    second.set({ a: 4 })
    expect(view.text()).toBe('44')
  })
})
