import { describe, expect, test, vi } from 'vitest'
import {
  act,
  component,
  connect,
  connectEither,
  eitherComponent,
  h,
  mountEffects,
  render,
  useState,
} from '#driver'
import { forbidWarnings, foreignStore, patch, set, storeOf } from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

const left = (content) => ({ _tag: 'Left', left: content })
const right = (content) => ({ _tag: 'Right', right: content })

describe('eitherComponent', () => {
  const renderEither = (Fallback, Component, first) => {
    const Either = eitherComponent(Fallback, Component)
    const view = render(h(Either, { eitherProps: first }))
    return { text: view.text, show: (eitherProps) => view.update(h(Either, { eitherProps })) }
  }

  test('each side renders with its own props, and not again for equal content', () => {
    const [fallback, main] = [createProbe(), createProbe()]
    const view = renderEither(fallback.Probe, main.Probe, left({ text: 'none' }))
    view.show(left({ text: 'none' }))
    expect(view.text()).toBe('none')
    for (const text of ['a', 'a', 'b']) view.show(right({ text }))
    expect(view.text()).toBe('b')
    expect(fallback.renders).toEqual([{ text: 'none' }])
    expect(main.renders).toEqual([{ text: 'a' }, { text: 'b' }])
  })

  test('a change of sides mounts afresh, even with one component on both', () => {
    const mounted = vi.fn()
    const [useMountEffect] = Object.values(mountEffects)
    const Both = component(() => void useMountEffect(mounted))
    const view = renderEither(Both, Both, left({}))
    view.show(right({}))
    view.show(right({ id: 1 }))
    expect(mounted).toHaveBeenCalledTimes(2)
  })

  test('the side that is left behind is unsubscribed', () => {
    const store = foreignStore('live')
    const view = renderEither(
      component(() => 'gone'),
      component(() => useState(store)),
      right({}),
    )
    view.show(left({}))
    expect([view.text(), store.subscriptions()]).toEqual(['gone', 0])
  })

  test.each([[undefined], [{ text: 'bare' }], [left('text')], [right(null)]])(
    '%j is refused',
    (value) => {
      const { Probe } = createProbe()
      expect(() => renderEither(Probe, Probe, value)).toThrow(
        'Either(Probe): eitherProps must be an Either of plain objects',
      )
    },
  )

  test('a missing side is refused', () => {
    const { Probe } = createProbe()
    expect(() => eitherComponent(undefined, Probe)).toThrow('Fallback must be a component')
    expect(() => eitherComponent(Probe)).toThrow('Component must be a component')
  })
})

describe('connectEither', () => {
  const mapName = (names, { id }) => (names[id] ? right({ text: names[id] }) : left({ text: '?' }))
  const renderEither = (connector, store) => {
    const { Probe, renders } = createProbe()
    const view = renderConnected((Main) => connector(Probe, Main), store, { id: 'a' })
    return { ...view, fallbackRenders: renders }
  }

  test('a Right goes through mergeProps, and a Left gets the default merge', () => {
    const store = storeOf({})
    const retry = () => () => ({ a: 'Ada' })
    const merge = ({ text }, _, { id }) => ({ text: `${id}: ${text}` })
    const view = renderEither(connectEither(mapName, { retry }, merge), store)
    expect(view.fallbackRenders).toEqual([{ id: 'a', text: '?', retry: expect.any(Function) }])
    act(view.fallbackRenders[0].retry)
    expect(view.renders).toEqual([{ text: 'a: Ada' }])
    expect(view.text()).toBe('a: Ada')
  })

  test('neither side renders again for a fresh Either with equal content', () => {
    const store = storeOf({})
    const view = renderEither(connectEither(mapName), store)
    for (const changes of [{ b: 1 }, { a: 'Ada' }, { b: 2 }]) act(patch(store, changes))
    expect([view.fallbackRenders.length, view.renders.length]).toEqual([1, 1])
  })

  test('equal content on the other side is a change', () => {
    const store = storeOf(left({ text: 'same' }))
    const view = renderEither(
      connectEither((either) => either),
      store,
    )
    act(set(store, right({ text: 'same' })))
    expect(view.renders).toHaveLength(1)
  })

  test('mapState may be a factory, and follows own props', () => {
    const view = renderEither(
      connectEither(() => mapName),
      storeOf({ b: 'Bob' }),
    )
    view.update({ id: 'b' })
    expect(view.text()).toBe('Bob')
  })

  test.each(['areStatePropsEqual', 'areMergedPropsEqual'])('%s sees only Rights', (option) => {
    const store = storeOf({})
    const equal = vi.fn(() => true)
    const view = renderEither(connectEither(mapName, {}, null, { [option]: equal }), store)
    for (const changes of [{ b: 1 }, { a: 'Ada' }, { a: 'Al' }]) act(patch(store, changes))
    expect(equal.mock.calls).toMatchObject([[{ text: 'Al' }, { text: 'Ada' }]])
    expect(view.text()).toBe('Ada')
  })

  test('connected children of the Right side never see the entity missing', () => {
    const store = storeOf({ a: 'Ada' })
    const mapChild = vi.fn((names) => ({ text: names.a.toUpperCase() }))
    const Child = connect(mapChild)(createProbe().Probe)
    const connector = () => connectEither(mapName)(createProbe().Probe, Child)
    const view = renderConnected(connector, store, { id: 'a' })
    act(set(store, {}))
    expect(view.text()).toBe('?')
    expect(mapChild).toHaveBeenCalledOnce()
  })

  test("the result has the Right side's name and statics", () => {
    const Main = Object.assign(createProbe().Probe, { title: 'Client' })
    const Connected = connectEither(mapName)(
      component(() => null),
      Main,
    )
    expect([Connected.displayName, Connected.title]).toEqual(['Connect(Probe)', 'Client'])
    expect(Connected.WrappedComponent).toBe(Main)
  })

  test.each([
    ['mapState must be a function', [null]],
    ['mapState result must be an Either', [() => ({ text: 'bare' })]],
    ['mergeProps result must be a plain object', [() => right({}), null, () => null]],
  ])('bad input is reported: %s', (message, args) => {
    expect(() => renderEither(connectEither(...args), storeOf({}))).toThrow(
      `Connect(Probe): ${message}`,
    )
  })
})
