import { transaction } from '@carafe/store'
import fc from 'fast-check'
import * as reactRedux from 'react-redux'
import { legacy_createStore } from 'redux'
import { expect, test } from 'vitest'
import * as driver from '#driver'
import * as react from './drivers/react.ts'
import { forbidWarnings, storeOf } from './support.ts'

forbidWarnings()

const key = fc.constantFrom('a', 'b', 'c')
const value = fc.integer({ min: 0, max: 2 })
const write = (key, value) => (state) => (state[key] === value ? state : { ...state, [key]: value })

/** Each form of an argument, given a node's key and what makes a reducer fit for `dispatch`. */
const mapStates = {
  absent: () => null,
  'state only': (key) => (state) => ({ value: state[key] }),
  'own props too': (key) => (state, own) => ({ value: (state[key] + own.given) % 3 }),
  'fresh objects': (key) => (state) => ({ value: state[key], list: [state[key]] }),
  factory: (key) => (first) => (state, own) => ({ value: state[key], sum: first[key] + own.given }),
}

const mapDispatches = {
  absent: () => null,
  object: (key, toAction) => ({ send: (value) => toAction(write(key, value)) }),
  function: (key, toAction) => (dispatch) => ({
    send: (value) => dispatch(toAction(write(key, value))),
  }),
  'own props too': (key, toAction) => (dispatch, own) => ({
    send: (value) => dispatch(toAction(write(key, (value + own.given) % 3))),
  }),
  factory: (key, toAction) => (_, first) => (dispatch) => ({
    send: () => dispatch(toAction(write(key, first.given))),
  }),
}

const merges = {
  absent: null,
  all: (fromState, fromDispatch, own) => ({ ...fromDispatch, ...fromState, ...own }),
  lossy: (fromState, _, own) => ({ value: ((fromState.value ?? 0) + own.given) % 2 }),
}

const options = {
  absent: undefined,
  states: { areStatesEqual: (next, previous) => next.a === previous.a && next.b === previous.b },
  own: { areOwnPropsEqual: (next, previous) => next.given >> 1 === previous.given >> 1 },
  stateProps: { areStatePropsEqual: (next, previous) => next.value === previous.value },
  merged: { areMergedPropsEqual: (next, previous) => next.value === previous.value },
}

const oneOf = (forms) => fc.constantFrom(...Object.keys(forms))

const node = (depth) =>
  fc.record({
    key,
    connected: fc.constantFrom(true, true, true, false),
    mapState: oneOf(mapStates),
    mapDispatch: oneOf(mapDispatches),
    merge: oneOf(merges),
    options: oneOf(options),
    /** Whether its `given` prop is its parent's value, or a constant. */
    follows: fc.boolean(),
    /** The value at which its parent removes it. */
    absentAt: fc.integer({ min: 0, max: 5 }),
    children: depth ? fc.array(node(depth - 1), { maxLength: 3 }) : fc.constant([]),
  })

const step = fc.oneof(
  fc.record({ writes: fc.array(fc.tuple(key, value), { minLength: 1, maxLength: 3 }) }),
  fc.record({ given: value }),
  fc.record({ sender: fc.nat(), value }),
)

const initial = { a: 0, b: 1, c: 2 }

const reference = () => {
  const store = legacy_createStore((state = initial, { reducer }) => reducer?.(state) ?? state)
  const toAction = (reducer) => ({ type: 'reduce', reducer })
  const applyAll = (reducers) =>
    store.dispatch(toAction((state) => reducers.reduce((next, step) => step(next), state)))
  return { ...react, ...reactRedux, store, toAction, applyAll }
}

const carafe = () => {
  const store = storeOf(initial)
  const applyAll = (reducers) => transaction(() => reducers.forEach((r) => store.apply(r)()))()
  return { ...driver, store, toAction: (reducer) => reducer, applyAll }
}

/** Gives, for the mount and each step, the text on screen and the props of each node's renders. */
const play = (library, tree, steps) => {
  const { act, component, connect, h, Provider, render, store, toAction, applyAll } = library
  const senders = {}
  let renders = {}

  const build = (spec, path) => {
    const children = spec.children.map((child, index) => [child, build(child, path + index)])
    const Node = component((props) => {
      const describe = (_, prop) => (typeof prop === 'function' ? 'function' : prop)
      ;(renders[path] ??= []).push(JSON.parse(JSON.stringify(props, describe)))
      senders[path] = props.send
      const shown = props.value ?? props.given
      const elements = children.map(
        ([{ absentAt, follows }, Child], key) =>
          shown !== absentAt && h(Child, { key, given: follows ? shown : 0 }),
      )
      return [`(${shown}`, elements, ')']
    })
    if (!spec.connected) return Node
    return connect(
      mapStates[spec.mapState](spec.key),
      mapDispatches[spec.mapDispatch](spec.key, toAction),
      merges[spec.merge],
      // react-redux ignores areMergedPropsEqual when there is no mergeProps. Carafe honours it.
      spec.options === 'merged' && spec.merge === 'absent' ? undefined : options[spec.options],
    )(Node)
  }

  const Root = build(tree, 'root')
  const app = (given) => h(Provider, { store }, h(Root, { given }))
  const view = render(app(0))
  const history = [{ text: view.text(), renders }]
  for (const { writes, given, sender, value } of steps) {
    renders = {}
    const paths = Object.keys(senders).sort()
    if (writes) act(() => applyAll(writes.map((entry) => write(...entry))))
    else if (given !== undefined) view.update(app(given))
    else act(() => senders[paths[sender % paths.length]]?.(value))
    history.push({ text: view.text(), renders })
  }
  view.unmount()
  return history
}

test('random trees get the same props, in as many renders, as under react-redux', () => {
  let rendersAfterMount = 0
  fc.assert(
    fc.property(node(3), fc.array(step, { minLength: 6, maxLength: 12 }), (tree, steps) => {
      const expected = play(reference(), tree, steps)
      expect(play(carafe(), tree, steps)).toEqual(expected)
      rendersAfterMount += expected.slice(1).flatMap(({ renders }) => Object.keys(renders)).length
    }),
    { seed: 20_260_103, numRuns: 200 },
  )
  expect(rendersAfterMount).toBeGreaterThan(1000)
}, 120_000)
