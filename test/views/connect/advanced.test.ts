import { expect, test, vi } from 'vitest'
import { act, connectAdvanced, createStoreContext, h, Provider, render } from '#driver'
import { forbidWarnings, foreignStore, set, storeOf } from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

const textFactory = () => (text) => ({ text })

test('the factory runs once per instance, and its selector decides every prop', () => {
  const store = storeOf(1)
  const factory = vi.fn(() => (count, { unit }) => ({ text: count + unit }))
  const { Probe, renders } = createProbe()
  const Amount = connectAdvanced(factory)(Probe)
  const view = render(h(Provider, { store }, h(Amount, { unit: 'g' }), h(Amount, { unit: 'm' })))
  act(set(store, 2))
  expect(view.text()).toBe('2g2m')
  expect(renders).toEqual(['1g', '1m', '2g', '2m'].map((text) => ({ text })))
  expect(factory).toHaveBeenCalledTimes(2)
})

test('the same object again means no render, and an equal one renders', () => {
  const [same, equal] = [{ text: 'a' }, { text: 'a' }]
  const store = storeOf(0)
  const view = renderConnected(
    connectAdvanced(() => (count) => (count < 2 ? same : equal)),
    store,
  )
  act(set(store, 1))
  view.update({ id: 1 })
  expect(view.renders).toHaveLength(1)
  act(set(store, 2))
  expect(view.renders).toHaveLength(2)
})

test('the factory gets dispatch, the names, and the options that are not for connectAdvanced', () => {
  const store = storeOf('a')
  const factory = vi.fn(textFactory)
  const { Probe } = createProbe()
  const getDisplayName = (name) => `Live(${name})`
  const Live = connectAdvanced(factory, { store, getDisplayName, methodName: 'live', limit: 3 })(
    Probe,
  )
  const view = render(h(Live))
  const [[dispatch, options]] = factory.mock.calls
  expect(options).toEqual({
    limit: 3,
    methodName: 'live',
    displayName: 'Live(Probe)',
    wrappedComponentName: 'Probe',
    WrappedComponent: Probe,
    shouldHandleStateChanges: true,
  })
  expect([Live.displayName, Live.WrappedComponent]).toEqual(['Live(Probe)', Probe])
  act(() => dispatch(() => 'b'))
  expect(view.text()).toBe('b')
})

test('it takes a context', () => {
  const context = createStoreContext('Text', storeOf('named'))
  const view = renderConnected(connectAdvanced(textFactory, { context }), storeOf('default'))
  expect(view.text()).toBe('named')
})

test('without shouldHandleStateChanges it reads the state only for new own props', () => {
  const store = foreignStore('a')
  const connector = connectAdvanced(textFactory, { shouldHandleStateChanges: false })
  const view = renderConnected(connector, store)
  act(set(store, 'b'))
  view.update({})
  expect([view.text(), store.subscriptions()]).toEqual(['a', 0])
  view.update({ id: 1 })
  expect(view.text()).toBe('b')
})

test.each([
  ['connectAdvanced(Probe): selectorFactory must be a function', undefined, undefined],
  ['live(Probe): selectorFactory result must be a function', () => ({}), { methodName: 'live' }],
  ['connectAdvanced(Probe): selector result must be a plain object', () => () => null, {}],
  [
    'connectAdvanced(Probe): getDisplayName must be a function',
    textFactory,
    { getDisplayName: '' },
  ],
  ['connectAdvanced(Probe): options must be a plain object', textFactory, 'live'],
])('bad input is reported: %s', (message, factory, options) => {
  expect(() => renderConnected(connectAdvanced(factory, options), storeOf(0))).toThrow(message)
})
