import { createRef } from 'preact'
import { forwardRef, lazy, memo, Suspense } from 'preact/compat'
import { describe, expect, test } from 'vitest'
import { act, h, render } from '../../../test/views/drivers/preact.ts'
import { forbidWarnings, foreignStore, set, storeOf } from '../../../test/views/support.ts'
import { connect, Provider, useSelector, useStore } from './index.ts'

forbidWarnings()

const mapText = (text) => ({ text })
const Text = ({ text }) => text
const Paragraph = forwardRef(({ text }, ref) => h('p', { ref }, text))
const eventually = (read) => expect.poll(read, { timeout: 4000 })

test.each([
  ['memo', memo(Text)],
  ['forwardRef', forwardRef(({ text }) => text)],
  ['lazy', lazy(async () => ({ default: Text }))],
])('a %s component renders, updates and keeps its statics', async (_, Inner) => {
  const store = storeOf('a')
  const Connected = connect(mapText)(Object.assign(Inner, { title: 'Home' }))
  const view = render(h(Suspense, null, h(Connected, { store })))
  await eventually(view.text).toBe('a')
  act(set(store, 'b'))
  expect([view.text(), Connected.title]).toEqual(['b', 'Home'])
})

test('a ref goes through a forwardRef component to its element', () => {
  const [Connected, ref] = [
    connect(mapText, null, null, { forwardRef: true })(Paragraph),
    createRef(),
  ]
  render(h(Connected, { store: storeOf('a'), ref }))
  expect(ref.current).toBeInstanceOf(HTMLParagraphElement)
})

describe('hidden by Suspense', () => {
  const idsOf = (names) => Object.keys(names).join('')
  const rowsOf = (Row, ids) =>
    h(
      'p',
      null,
      [...ids].map((id) => h(Row, { id, key: id })),
    )
  const HookRow = ({ id }) => useSelector((names) => names[id].trim(), useStore())
  const Row = connect((names, { id }) => ({ text: names[id].trim() }))(Text)

  describe.each([
    ['hooks', () => rowsOf(HookRow, useSelector(idsOf, useStore()))],
    ['connect', connect((names) => ({ ids: idsOf(names) }))(({ ids }) => rowsOf(Row, ids))],
  ])('a list on %s', (_, List) => {
    test.each([
      ['a row changes', { a: 'Alan', b: 'Bob' }],
      ['a row goes', { b: 'Ben' }],
    ])('comes back current after %s, and follows later changes', async (_, meanwhile) => {
      const store = foreignStore({ a: 'Ada', b: 'Bob' })
      let finishLoading
      const Late = lazy(() => new Promise((resolve) => (finishLoading = resolve)))
      const list = h(List)
      const app = (late) =>
        h(Provider, { store }, h(Suspense, { fallback: 'Loading' }, list, late && h(Late)))
      const view = render(app(false))
      view.update(app(true))
      act(set(store, meanwhile))
      expect(view.text()).toBe('Loading')
      finishLoading({ default: () => null })
      await eventually(view.text).toBe(Object.values(meanwhile).join(''))
      act(set(store, { b: 'Bill' }))
      expect(view.text()).toBe('Bill')
      act(set(store, { b: 'Bo' }))
      expect(view.text()).toBe('Bo')
      view.unmount()
      expect(store.subscriptions()).toBe(0)
    })
  })
})
