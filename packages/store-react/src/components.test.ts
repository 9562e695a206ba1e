import * as React from 'react'
import { describe, expect, test, vi } from 'vitest'
import { act, h, render } from '../../../test/views/drivers/react.ts'
import { testComponents } from '../../../test/views/components.ts'
import { forbidWarnings, set, storeOf } from '../../../test/views/support.ts'
import { connect, connectAdvanced, connectEither, eitherComponent } from './index.ts'

const { Component, createContext, createRef, forwardRef, lazy, memo, Suspense } = React

forbidWarnings()
testComponents(React)

const mapText = (text) => ({ text })
const Text = ({ text }) => text
const Paragraph = forwardRef(function Paragraph({ text }, ref) {
  return h('p', { ref }, text)
})
class Panel extends Component {
  render() {
    return this.props.text
  }
}

test.each([
  ['class', class Page extends Panel {}, 'Page'],
  ['memo', memo(Text), 'Text'],
  ['forwardRef', forwardRef((props, ref) => h(Paragraph, { ...props, ref })), 'Component'],
  ['memo of forwardRef', memo(Paragraph), 'Paragraph'],
  ['lazy', lazy(async () => ({ default: Text })), 'Component'],
])('a %s component renders, updates, and keeps its name and statics', async (_, Inner, name) => {
  const store = storeOf('a')
  const Connected = connect(mapText)(Object.assign(Inner, { renderTitle: 'Home' }))
  const view = render(null)
  await React.act(async () => view.update(h(Suspense, null, h(Connected, { store }))))
  act(set(store, 'b'))
  expect(view.text()).toBe('b')
  expect([Connected.displayName, Connected.renderTitle]).toEqual([`Connect(${name})`, 'Home'])
})

test("a memo component's comparison stays its own", () => {
  const mapState = vi.fn((_, { id }) => ({ text: id }))
  const [Connected, store] = [connect(mapState)(memo(Text, () => true)), storeOf(0)]
  render(h(Connected, { store, id: 1 })).update(h(Connected, { store, id: 2 }))
  expect(mapState).toHaveBeenCalledTimes(2)
})

test("React's own statics of a class work on the class, and are not hoisted", () => {
  class Page extends Component {
    static contextType = createContext('context')
    static defaultProps = { extra: 'default' }
    static getDerivedStateFromProps = ({ text }) => ({ text })
    state = {}
    render() {
      return [this.state.text, this.props.extra, this.context].join(' ')
    }
  }
  const Connected = connect(mapText)(Page)
  expect(render(h(Connected, { store: storeOf('a') })).text()).toBe('a default context')
  expect(Object.keys(Page).filter((key) => key in Connected)).toEqual([])
})

describe('forwardRef', () => {
  const store = storeOf('a')
  const options = { store, forwardRef: true }
  const right = (text) => ({ _tag: 'Right', right: { text } })

  describe.each([
    ['connect', connect(mapText, null, null, options)],
    ['connect without mapState', connect(null, null, null, options)],
    ['connect with mergeProps', connect(mapText, null, (props) => props, options)],
    ['connectAdvanced', connectAdvanced(() => mapText, options)],
    ['connectEither', (Inner) => connectEither(right, null, null, options)(Text, Inner)],
  ])('with %s', (_, connector) => {
    test.each([
      ['a class instance', Panel, Panel],
      ['an element', Paragraph, HTMLParagraphElement],
    ])('gives %s to the newest ref, until unmount', (_, Inner, Target) => {
      const [Connected, first, second] = [connector(Inner), createRef(), createRef()]
      const view = render(h(Connected, { ref: first }))
      expect(first.current).toBeInstanceOf(Target)
      view.update(h(Connected, { ref: second }))
      expect(first.current).toBe(null)
      expect(second.current).toBeInstanceOf(Target)
      view.unmount()
      expect(second.current).toBe(null)
    })
  })

  test('a ref to an Either is empty while it shows the fallback', () => {
    const [Either, ref] = [eitherComponent(Panel, Paragraph), createRef()]
    const view = render(h(Either, { ref, eitherProps: right('a') }))
    expect(ref.current).toBeInstanceOf(HTMLParagraphElement)
    view.update(h(Either, { ref, eitherProps: { _tag: 'Left', left: { text: 'none' } } }))
    expect(ref.current).toBe(null)
  })
})
