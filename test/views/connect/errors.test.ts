import { create } from '@carafe/store'
import { describe, expect, test, vi } from 'vitest'
import { act, component, connect, createStoreContext, h, render } from '#driver'
import { forbidWarnings, set, storeOf } from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

const { Probe } = createProbe()
const equalityOptions = ['States', 'OwnProps', 'StateProps', 'MergedProps'].map(
  (of) => `are${of}Equal`,
)

test.each([
  ['mapState', [{}]],
  ['mapState', [false]],
  ['mapDispatch', [null, 'add']],
  ['mapDispatch', [null, []]],
  ['mergeProps', [null, null, {}]],
  ['options', [null, null, null, 'pure']],
  ['store', [null, null, null, { store: {} }]],
  ['context', [null, null, null, { context: {} }]],
  ...equalityOptions.map((name) => [name, [null, null, null, { [name]: true }]]),
])('a wrong %s is a TypeError that names it and the component', (name, args) => {
  const connecting = () => connect(...args)(Probe)
  expect(connecting).toThrow(TypeError)
  expect(connecting).toThrow(`Connect(Probe): ${name} must be`)
})

test.each([[undefined], [null], ['div'], [{}]])('%j is refused as a component', (value) => {
  expect(() => connect()(value)).toThrow('component must be a component')
})

test('an element is refused as a component', () => {
  expect(() => connect()(h(Probe))).toThrow('component must be a component')
})

test('a store that was not run is recognised', () => {
  const connector = connect(null, null, null, { store: create(() => 0) })
  expect(() => connector(Probe)).toThrow(/Connect\(Probe\): store.*create\(\.\.\.\).*run it/)
})

test('a missing Provider is an error that names the component and the context', () => {
  const Connected = connect(null, null, null, { context: createStoreContext('Basket') })(Probe)
  expect(() => render(h(Connected))).toThrow(/Connect\(Probe\).*Provider.*Basket/)
})

describe.each([[undefined], [null], [1], [[]], [new Map()], [Promise.resolve({})]])(
  '%o',
  (result) => {
    test.each(['mapState', 'mapDispatch', 'mergeProps'])('from %s is reported', (name) => {
      const args = ['mapState', 'mapDispatch', 'mergeProps'].map((at) =>
        at === name ? () => result : null,
      )
      expect(() => renderConnected(connect(...args), storeOf(0))).toThrow(
        `Connect(Probe): ${name} result must be a plain object`,
      )
    })
  },
)

test('only a first result can be a mapper', () => {
  const store = storeOf({})
  renderConnected(
    connect((state) => state),
    store,
  )
  expect(() => act(set(store, () => ({})))).toThrow('mapState result must be a plain object')
})

describe('dispatch', () => {
  const dispatchTo = (store) => renderConnected(connect(), store).renders[0].dispatch

  test('refuses an async thunk before it starts, and points to services', () => {
    const [store, started] = [storeOf(0), vi.fn()]
    expect(() => dispatchTo(store)(async () => started())).toThrow(/Connect\(Probe\).*service/)
    expect(started).not.toHaveBeenCalled()
    expect(store.read()).toBe(0)
  })

  test('refuses a thunk that returns a promise, also from a bound creator', () => {
    const store = storeOf(0)
    const load = () => (dispatch) => Promise.resolve().then(() => dispatch('loaded'))
    const [props] = renderConnected(connect(null, { load }), store).renders
    expect(props.load).toThrow(/Connect\(Probe\).*service/)
    expect(store.read()).toBe(0)
  })

  test('refuses a thunk in production too', () => {
    const store = storeOf(0)
    const dispatch = dispatchTo(store)
    vi.stubEnv('NODE_ENV', 'production')
    expect(() => dispatch(async () => 1)).toThrow(
      'Connect(Probe): reducer must be sync: use a service',
    )
    vi.unstubAllEnvs()
    expect(store.read()).toBe(0)
  })

  test('refuses an action object', () => {
    expect(() => dispatchTo(storeOf(0))({ type: 'add' })).toThrow(
      'Connect(Probe): reducer must be a function',
    )
  })

  test('lets a reducer keep a state that is a promise', () => {
    const state = Promise.resolve()
    const store = storeOf(state)
    dispatchTo(store)((same) => same)
    expect(store.read()).toBe(state)
  })
})

test('a read that gives a fresh copy each time never freezes the page', () => {
  const store = { read: () => ({ text: 'a' }), subscribe: () => () => () => {} }
  const connected = connect((state) => state, {}, null, { store })
  const Child = connected(Probe)
  const Parent = connected(component(() => [h(Child, { key: 1 }), h(Child, { key: 2 })]))
  let outcome
  try {
    outcome = render(h(Parent)).text()
  } catch (error) {
    outcome = error.message
  }
  // Vanilla views keep no tree of connections, and cope with it.
  expect(outcome).toMatch(/^aa$|^A store's read must be steady/)
})
