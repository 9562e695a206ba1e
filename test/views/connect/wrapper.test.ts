import { describe, expect, test, vi } from 'vitest'
import { act, component, connect, h, render } from '#driver'
import { forbidWarnings, patch, set, storeOf } from '../support.ts'
import { createProbe, renderConnected } from './support.ts'

forbidWarnings()

describe('equality options', () => {
  const withOptions = (options, mapState = (state) => state) => connect(mapState, {}, null, options)

  test('areStatesEqual gets both states and both own props, and can spare mapState', () => {
    const store = storeOf({ a: 1, b: 1 })
    const areStatesEqual = vi.fn((next, previous) => next.a === previous.a)
    const view = renderConnected(withOptions({ areStatesEqual }), store, { id: 7 })
    act(patch(store, { b: 2 }))
    expect(areStatesEqual.mock.calls).toEqual([
      [{ a: 1, b: 2 }, { a: 1, b: 1 }, { id: 7 }, { id: 7 }],
    ])
    act(patch(store, { a: 2 }))
    expect(view.renders.map(({ a, b }) => `${a}${b}`)).toEqual(['11', '22'])
  })

  test('areOwnPropsEqual can spare a render', () => {
    const areOwnPropsEqual = vi.fn((next, previous) => next.id === previous.id)
    const view = renderConnected(withOptions({ areOwnPropsEqual }), storeOf({}), { id: 1 })
    view.update({ id: 1, noise: 1 })
    view.update({ id: 2 })
    expect(view.renders).toEqual([{ id: 1 }, { id: 2 }])
    expect(areOwnPropsEqual.mock.calls[0]).toEqual([{ id: 1, noise: 1 }, { id: 1 }])
  })

  test.each(['areStatePropsEqual', 'areMergedPropsEqual'])('%s can spare a render', (option) => {
    const store = storeOf({ list: [1] })
    const equal = vi.fn((next, previous) => String(next.list) === String(previous.list))
    const { renders } = renderConnected(withOptions({ [option]: equal }), store)
    act(set(store, { list: [1] }))
    act(set(store, { list: [2] }))
    expect(renders).toEqual([{ list: [1] }, { list: [2] }])
    expect(equal).toHaveBeenLastCalledWith({ list: [2] }, { list: [1] })
  })
})

describe('the result', () => {
  test('has WrappedComponent, a display name and the statics', () => {
    const tag = Symbol('tag')
    const Row = Object.assign(createProbe().Probe, { load: () => 1, [tag]: 2 })
    const Connected = connect()(Row)
    expect(Connected.WrappedComponent).toBe(Row)
    expect(Connected.displayName).toBe('Connect(Probe)')
    expect([Connected.load, Connected[tag]]).toEqual([Row.load, 2])
  })

  test('prefers a display name, nests, and copes with no name at all', () => {
    const Inner = connect()(Object.assign(createProbe().Probe, { displayName: 'Row' }))
    const Outer = connect()(Inner)
    expect(Outer.displayName).toBe('Connect(Connect(Row))')
    expect(Outer.WrappedComponent).toBe(Inner)
    expect(connect()(component(() => null)).displayName).toBe('Connect(Component)')
  })

  test('passes children on', () => {
    const Frame = connect((edge) => ({ edge }))(component(({ edge, children }) => [edge, children]))
    expect(render(h(Frame, { store: storeOf('|') }, 'inside')).text()).toBe('|inside')
  })
})
