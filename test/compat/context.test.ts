import { expect, onTestFinished, test, vi } from 'vitest'
import {
  act,
  createProbe,
  describeBoth,
  framework,
  h,
  hydrate,
  provide,
  render,
  storeOf,
} from './support.ts'

const { createContext, useContext } = framework

describeBoth((library) => {
  const { connect, Provider, ReactReduxContext, useSelector } = library
  const { Probe } = createProbe()
  const mapState = ({ name }) => ({ text: name })
  const Name = connect(mapState)(Probe)
  const HookName = () =>
    h(
      'i',
      null,
      useSelector(({ name }) => name),
    )

  /** Gives the context value that is seen inside `wrap`. */
  const capture = (store, wrap = (child) => child) => {
    let value
    const Spy = () => ((value = useContext(ReactReduxContext)), null)
    const view = provide(library, store, wrap(h(Spy)))
    return { ...value, view, rerender: (props) => view.update(wrap(h(Spy), props)) }
  }

  test('the context is null outside a Provider, and gives the store inside', () => {
    const store = storeOf({})
    const seen = []
    const consumer = h(ReactReduxContext.Consumer, null, (value) => (seen.push(value), null))
    render(consumer)
    provide(library, store, consumer)
    expect(seen).toEqual([null, expect.objectContaining({ store, stabilityCheck: 'once' })])
  })

  test('a context of its own keeps a second store apart, as an option, a prop and in hooks', () => {
    const context = createContext(null)
    const [outer, inner] = [storeOf({ name: 'a' }), storeOf({ name: 'x' })]
    const ByOption = connect(mapState, null, null, { context })(Probe)
    const hooks = ['Selector', 'Store', 'Dispatch'].map((kind) =>
      library[`create${kind}Hook`](context),
    )
    let given
    const Hooks = () => (given = hooks.map((useHook) => useHook(({ name }) => name)))[0]
    const children = h(ByOption, null, h(Name), h(Name, { context }), h(Hooks), h(HookName))
    const view = provide(library, outer, h(Provider, { store: inner, context }, children))
    inner.set({ name: 'y' })
    outer.set({ name: 'b' })
    expect([view.text(), given]).toEqual(['ybyyb', ['y', inner, inner.dispatch]])
  })

  test('the nearest Provider wins, below a connected component too', () => {
    const inner = storeOf({ name: 'x' })
    const nested = h(Provider, { store: inner }, h(Name), h(HookName))
    const view = provide(library, storeOf({ name: 'a' }), h(Name, null, nested))
    inner.set({ name: 'y' })
    expect(view.text()).toBe('ayy')
  })

  test('a context value can be carried into another root, or hold nothing but a store', () => {
    const store = storeOf({ name: 'a' })
    const { subscription } = capture(store, (child) => h(Name, null, child))
    const bridged = render(
      h(ReactReduxContext.Provider, { value: { store, subscription } }, h(Name), h(HookName)),
    )
    const bare = render(h(ReactReduxContext.Provider, { value: { store } }, h(Name)))
    store.set({ name: 'b' })
    expect([bridged.text(), bare.text()]).toEqual(['bb', 'b'])
  })

  test('addNestedSub hears every dispatch, once for each subscription, until cancelled', () => {
    const store = storeOf({})
    const { addNestedSub, notifyNestedSubs, getListeners, isSubscribed } =
      capture(store).subscription
    const listener = vi.fn()
    const stop = addNestedSub(listener)
    addNestedSub(listener)
    store.set(undefined)
    stop()
    stop()
    notifyNestedSubs()
    expect([listener.mock.calls.length, getListeners().get().length, isSubscribed()]).toEqual([
      3,
      1,
      true,
    ])
  })

  test('below a connected component it hears once that has rendered, and not for new props', () => {
    const store = storeOf({ name: 'a' })
    const { subscription, view, rerender } = capture(store, (child, props) => h(Name, props, child))
    const heard = []
    subscription.addNestedSub(() => heard.push(view.text()))
    store.set({ name: 'b' })
    rerender({ id: 1 })
    store.set({ other: 1 })
    expect(heard).toEqual(['b', 'b'])
  })

  test("updates pause while an app takes over the Provider's onStateChange", () => {
    const store = storeOf({ name: 'a' })
    const { subscription, view } = capture(store, (child) =>
      h('div', null, h(Name), h(HookName), child),
    )
    subscription.onStateChange = null
    store.set({ name: 'b' })
    expect(view.text()).toBe('aa')
    act(subscription.notifyNestedSubs)
    expect(view.text()).toBe('bb')
  })

  test("hydration starts from serverState, and then shows the store's state", async () => {
    const { Probe, renders } = createProbe()
    const app = h(connect(mapState)(Probe), null, h(HookName))
    const container = document.createElement('div')
    container.innerHTML = '<b>server<i>server</i></b>'
    const props = { store: storeOf({ name: 'client' }), serverState: { name: 'server' } }
    onTestFinished(await hydrate(h(Provider, props, app), container))
    expect(renders.map(({ text }) => text)).toEqual(['server', 'client'])
    expect(container.innerHTML).toBe('<b>client<i>client</i></b>')
  })

  test('an ordinary render ignores serverState', () => {
    const { Probe, renders } = createProbe()
    provide(library, storeOf({ name: 'client' }), h(connect(mapState)(Probe)), {
      serverState: { name: 'server' },
    })
    expect(renders.map(({ text }) => text)).toEqual(['client'])
  })
})
