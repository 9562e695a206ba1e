import { connect, Provider, useSelector, useState, useStore } from '#driver'
import { at, create, select } from '@carafe/store'
import { fromRedux, reduxEnhancer } from '@carafe/store/redux'
import { legacy_createStore as createStore } from 'redux'
import { expect, onTestFinished, test } from 'vitest'
import {
  act,
  compat,
  createProbe,
  failOnLogs,
  h,
  hydrate,
  provide,
  render,
  storeOf,
} from './support.ts'

failOnLogs()

const counter = (count = 0, { type }) => (type === 'add' ? count + 1 : count)
const { Probe } = createProbe()

test("Carafe's own hooks, Provider and connect read a Redux store", () => {
  const redux = storeOf({ a: 1 })
  const doubled = select(fromRedux(redux), ({ a }) => a * 2)
  const Hooks = () =>
    [
      useState(at(fromRedux(redux), 'a')),
      useState(doubled),
      useSelector(({ a }) => a, useStore()),
    ].join()
  const Connected = connect(({ a }) => ({ text: `${a}:` }))(Probe)
  const view = render(
    h(Provider, { store: fromRedux(redux) }, h(Connected, null, h(Connected, null, h(Hooks)))),
  )
  redux.set({ a: 2 })
  expect(view.text()).toBe('2:2:2,4,2')
})

test('old and new views show one state, however it is changed', () => {
  const legacy = at(create(() => ({}))(), 'legacy')
  const redux = createStore(counter, reduxEnhancer(legacy))
  const Old = compat.connect((count) => ({ text: count }))(Probe)
  const view = provide(
    compat,
    redux,
    h(
      Old,
      null,
      h(() => useState(legacy)),
    ),
  )
  act(() => redux.dispatch({ type: 'add' }))
  expect(view.text()).toBe('11')
  act(legacy.apply(() => 5))
  expect(view.text()).toBe('55')
})

test("a new view hydrates with the defaults of Redux's reducers", async () => {
  const legacy = at(create(() => ({}))(), 'legacy')
  createStore(counter, reduxEnhancer(legacy)).dispatch({ type: 'add' })
  const seen = []
  const Count = () => h('b', null, seen[seen.push(useState(legacy)) - 1])
  const container = document.createElement('div')
  container.innerHTML = '<b>0</b>'
  onTestFinished(await hydrate(h(Count), container))
  expect(seen).toEqual([0, 1])
})
