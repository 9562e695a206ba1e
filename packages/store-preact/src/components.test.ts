import { Component, createContext, options as preactOptions } from 'preact'
import * as hooks from 'preact/hooks'
import { describe, expect, test } from 'vitest'
import { act, h, render } from '../../../test/views/drivers/preact.ts'
import { testComponents } from '../../../test/views/components.ts'
import { forbidWarnings, set, storeOf } from '../../../test/views/support.ts'
import { connect, connectAdvanced, connectEither, eitherComponent, useSelector } from './index.ts'

forbidWarnings()
testComponents({ ...hooks, Component, createContext })

const mapText = (text) => ({ text })
const right = (text) => ({ _tag: 'Right', right: { text } })
const Text = ({ text }) => text
class Panel extends Component {
  render() {
    return this.props.text
  }
}

test('the adapter does not load preact/compat', () => {
  // That module installs this hook for the whole app.
  expect(preactOptions.event).toBeUndefined()
})

test("a class renders and updates, and Preact's own statics stay on it", () => {
  class Page extends Component {
    static contextType = createContext('context')
    static getDerivedStateFromProps = ({ text }) => ({ text })
    static title = 'Home'
    render() {
      return `${this.state.text} ${this.context}`
    }
  }
  const [Connected, store] = [connect(mapText)(Page), storeOf('a')]
  const view = render(h(Connected, { store }))
  act(set(store, 'b'))
  expect(view.text()).toBe('b context')
  expect(Object.keys(Page).filter((key) => key in Connected)).toEqual(['title'])
})

describe('forwardRef', () => {
  // Preact empties only a callback ref when a class instance is unmounted.
  const createRef = () => {
    const ref = (target) => void (ref.target = target)
    return ref
  }
  const options = { store: storeOf('a'), forwardRef: true }
  const inner = connect(mapText, null, null, options)

  test.each([
    ['connect', inner],
    ['connect twice', (Inner) => inner(inner(Inner))],
    ['connect without mapState', connect(null, null, null, options)],
    ['connect with mergeProps', connect(mapText, null, (props) => props, options)],
    ['connectAdvanced', connectAdvanced(() => mapText, options)],
    ['connectEither', (Inner) => connectEither(right, null, null, options)(Text, Inner)],
  ])('with %s gives the instance to the newest ref, until unmount', (_, connector) => {
    const [Connected, first, second] = [connector(Panel), createRef(), createRef()]
    const view = render(h(Connected, { ref: first }))
    expect(first.target).toBeInstanceOf(Panel)
    expect(first.target.props).not.toHaveProperty('ref')
    view.update(h(Connected, { ref: second }))
    expect(first.target).toBe(null)
    expect(second.target).toBeInstanceOf(Panel)
    view.unmount()
    expect(second.target).toBe(null)
  })

  test('a ref to an Either is empty while it shows the fallback', () => {
    const [Either, ref] = [eitherComponent(Panel, Panel), createRef()]
    const view = render(h(Either, { ref, eitherProps: right('a') }))
    expect(ref.target).toBeInstanceOf(Panel)
    view.update(h(Either, { ref, eitherProps: { _tag: 'Left', left: { text: 'none' } } }))
    expect(ref.target).toBe(null)
  })
})

test('a read that gives a fresh copy each time is an error, not an endless render', () => {
  const copying = { read: () => ({ text: 'a' }), subscribe: () => () => () => {} }
  const Whole = () => useSelector((state) => state, copying).text
  expect(() => render(h(Whole))).toThrow("A store's read must be steady")
})
