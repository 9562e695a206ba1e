import { select } from '@carafe/store'
import { expect, test } from 'vitest'
import { act, component, connect, createStoreContext, h, Provider, render } from '#driver'
import { forbidWarnings, foreignStore, set, storeOf } from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

const mapText = (text) => ({ text })
const connectText = (options) => connect(mapText, null, null, options)(createProbe().Probe)

test.each([
  ['store prop', ['storeProp', 'storeOption', 'contextProp', 'contextOption']],
  ['store option', ['storeOption', 'contextProp', 'contextOption']],
  ['context prop', ['contextProp', 'contextOption']],
  ['context option', ['contextOption']],
  ['default context', []],
])('the %s comes before everything after it', (winner, given) => {
  const [byProp, byOption] = [createStoreContext('Prop'), createStoreContext('Option')]
  const ifGiven = (name, value) => (given.includes(name) ? value : undefined)
  const Text = connectText({
    store: ifGiven('storeOption', storeOf('store option')),
    context: ifGiven('contextOption', byOption),
  })
  let tree = h(Text, {
    store: ifGiven('storeProp', storeOf('store prop')),
    context: ifGiven('contextProp', byProp),
  })
  tree = h(Provider, { store: storeOf('context prop'), context: byProp }, tree)
  tree = h(Provider, { store: storeOf('context option'), context: byOption }, tree)
  expect(render(h(Provider, { store: storeOf('default context') }, tree)).text()).toBe(winner)
})

test("a store option, a store prop and a context's default store need no Provider", () => {
  const store = storeOf('a')
  const view = render([
    h(connectText({ store }), { key: 1 }),
    h(connectText(), { key: 2, store }),
    h(connectText({ context: createStoreContext('Text', store) }), { key: 3 }),
  ])
  act(set(store, 'b'))
  expect(view.text()).toBe('bbb')
})

test.each([[{ name: 'Corner shop' }], ['Corner shop'], [null], [{ read: true, subscribe: true }]])(
  'a store or context prop of %j is an ordinary prop',
  (value) => {
    const own = { store: value, context: value }
    const { renders } = renderConnected(connect(mapText, {}), storeOf('provided'), own)
    expect(renders).toEqual([{ ...own, text: 'provided' }])
  },
)

test('a store prop serves that component alone', () => {
  const Child = connectText()
  const Parent = connect(mapText)(component(({ text }) => [text, h(Child, { key: 1 })]))
  const provided = storeOf('a')
  const view = render(h(Provider, { store: provided }, h(Parent, { store: storeOf('own ') })))
  act(set(provided, 'b'))
  expect(view.text()).toBe('own b')
})

test('connectors for several stores compose, each with its own dispatch', () => {
  const [users, theme] = [storeOf('Ada'), storeOf('light')]
  const setTo = (value) => () => value
  const withUser = connect((user) => ({ user }), { setUser: setTo }, null, { store: users })
  const withTheme = connect((mode, { user }) => ({ text: `${user} ${mode}` }), { setMode: setTo })
  const view = renderConnected((Probe) => withUser(withTheme(Probe)), theme)
  act(() => view.renders[0].setUser('Grace'))
  act(() => view.renders[0].setMode('dark'))
  expect(view.renders.map(({ text }) => text)).toEqual(['Ada light', 'Grace light', 'Grace dark'])
})

test("a widget with a private store does not capture its host's children", () => {
  const [host, own, context] = [storeOf('host'), storeOf('widget'), createStoreContext('Widget')]
  const Frame = connect(mapText, null, null, { context })(
    component(({ text, children }) => [text, ' ', children]),
  )
  const Widget = component(({ children }) =>
    h(Provider, { store: own, context }, h(Frame, null, children)),
  )
  const view = render(h(Provider, { store: host }, h(Widget, null, h(connectText(), { key: 1 }))))
  act(set(host, 'host2'))
  expect(view.text()).toBe('widget host2')
  act(set(own, 'widget2'))
  expect(view.text()).toBe('widget2 host2')
})

test.each(['Provider', 'prop'])('a store swapped by %s takes effect in that render', (way) => {
  const [first, second] = [foreignStore('first'), foreignStore('second')]
  const { Probe, renders } = createProbe()
  const Child = connect(mapText)(Probe)
  const Parent = connect(() => ({}))(component(({ store }) => h(Child, { store })))
  const tree = (store) =>
    way === 'prop' ? h(Parent, { store }) : h(Provider, { store }, h(Parent))
  const view = render(tree(first))
  view.update(tree(second))
  act(() => renders.at(-1).dispatch(() => 'dispatched'))
  expect(renders.map(({ text }) => text)).toEqual(['first', 'second', 'dispatched'])
  expect([first.read(), first.subscriptions()]).toEqual(['first', 0])
  view.unmount()
  expect(second.subscriptions()).toBe(0)
})

test('a child keeps updating when the store of a connected parent is swapped', () => {
  const store = storeOf('a')
  const child = h(connectText({ store }))
  const Parent = connect(mapText)(component(() => child))
  const view = render(h(Parent, { store }))
  view.update(h(Parent, { store: storeOf('other') }))
  act(set(store, 'b'))
  expect(view.text()).toBe('b')
  view.update(h(Parent, { store }))
  act(set(store, 'c'))
  expect(view.text()).toBe('c')
})

test('a Readable can be connected, and only dispatching to it is an error', () => {
  const { renders } = renderConnected(connect(mapText), select(storeOf(1), String))
  expect(renders[0].text).toBe('1')
  expect(() => renders[0].dispatch(String)).toThrow(/Connect\(Probe\).*Readable/)
})
