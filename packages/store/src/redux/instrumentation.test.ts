import { ActionCreators, instrument } from '@redux-devtools/instrument'
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { at, create } from '../index.ts'
import { reduxEnhancer } from './index.ts'

const counter = (state = { n: 0 }, { type }) => (type === 'add' ? { n: state.n + 1 } : state)

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
})

test.each([{}, { legacy: { n: 5 } }])(
  "Redux's DevTools enhancer outside ours is refused with the cure, and %j stays",
  (state) => {
    const store = create(() => state)()
    const enhancer = compose(instrument(), reduxEnhancer(at(store, 'legacy')))
    expect(() => createStore(counter, enhancer)).toThrow(/DevTools enhancer.*devTools: false/)
    expect(store.read()).toBe(state)
  },
)

test("a reducer's own failure at creation, and a state that looks like a history, pass through", () => {
  const broken = () => {
    throw Error('broken')
  }
  expect(() => createStore(broken, reduxEnhancer(create(() => 0)()))).toThrow('broken')
  const log = { actionsById: {}, computedStates: [], stagedActionIds: [] }
  expect(createStore(counter, reduxEnhancer(create(() => log)())).getState()).toBe(log)
})

describe('inside ours, where Redux Toolkit puts it', () => {
  const setUp = (...between) => {
    const legacy = create(() => undefined)()
    let monitor
    const expose = (next) => (reducer) => {
      const inner = next(reducer)
      monitor = inner.liftedStore
      return inner
    }
    const enhancer = compose(reduxEnhancer(legacy), ...between, expose, instrument())
    return { legacy, redux: createStore(counter, enhancer), monitor }
  }

  test('development is warned at creation, with the cure, and production is not', () => {
    setUp()
    vi.stubEnv('NODE_ENV', 'production')
    setUp()
    expect(console.warn.mock.calls).toEqual([[expect.stringContaining('devTools: false')]])
  })

  test.each([
    ['commit'],
    ['reset'],
    ['rollback'],
    ['sweep'],
    ['toggleAction', 1],
    ['reorderAction', 2, 1],
    ['jumpToState', 0],
    ['pauseRecording', true],
    ['lockChanges', true],
  ])("the monitor's %s neither throws nor changes the state", (button, ...args) => {
    const { legacy, redux, monitor } = setUp()
    for (const _ of [1, 2]) redux.dispatch({ type: 'add' })
    monitor.dispatch(ActionCreators[button](...args))
    redux.replaceReducer(counter)
    redux.dispatch({ type: 'add' })
    expect(legacy.read()).toEqual({ n: 3 })
  })

  test('middleware inside our enhancer is still an error', () => {
    let dispatch
    setUp(applyMiddleware((api) => ((dispatch = api.dispatch), (next) => next)))
    expect(() => dispatch({ type: 'add' })).toThrow('innermost')
  })
})
